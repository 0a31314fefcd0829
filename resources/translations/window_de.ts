<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made. No railway has approved this wording. -->
<TS version="2.1" language="de_DE">
<context>
    <name></name>
    <message>
        <source>The last run ended unexpectedly. It was recorded up to its last second.</source>
        <translation>Die letzte Fahrt wurde unerwartet beendet. Sie ist bis zur letzten Sekunde aufgezeichnet.</translation>
    </message>
    <message>
        <source>Open it</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Level border</source>
        <translation>Levelgrenze</translation>
    </message>
    <message>
        <source>RBC border</source>
        <translation>RBC-Grenze</translation>
    </message>
    <message>
        <source>Radio hole</source>
        <translation>Funkloch</translation>
    </message>
    <message>
        <source>Braking must begin</source>
        <translation>Bremseinsatzpunkt</translation>
    </message>
    <message>
        <source>LoA at $speed km/h</source>
        <translation>LoA mit $speed km/h</translation>
    </message>
    <message>
        <source>EoA and SvL</source>
        <translation>EoA und SvL</translation>
    </message>
    <message>
        <source>$border to $beyond</source>
        <translation>$border zu $beyond</translation>
    </message>
    <message>
        <source>Announced radio hole</source>
        <translation>Angekündigtes Funkloch</translation>
    </message>
    <message>
        <source>group $number</source>
        <translation>Gruppe $number</translation>
    </message>
    <message>
        <source>a repositioning group</source>
        <translation>Repositionierungsgruppe</translation>
    </message>
    <message>
        <source>Linking window of $group</source>
        <translation>Erwartungsfenster: $group</translation>
    </message>
    <message>
        <source>Linking window: $group is missing</source>
        <translation>Erwartungsfenster: $group fehlt</translation>
    </message>
    <message>
        <source>Free drive</source>
        <translation>Freies Fahren</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Your files</source>
        <translation>Ihre Dateien</translation>
    </message>
    <message>
        <source>Recorded runs</source>
        <translation>Aufzeichnungen</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lektionen</translation>
    </message>
    <message>
        <source>Driving</source>
        <translation>Fahren</translation>
    </message>
    <message>
        <source>Functions</source>
        <translation>Funktionen</translation>
    </message>
    <message>
        <source>Lessons: $chapter</source>
        <translation>Lektionen: $chapter</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Auswählen…</translation>
    </message>
    <message>
        <source>Another scenario, or a free drive</source>
        <translation>Ein anderes Szenario oder freies Fahren</translation>
    </message>
    <message>
        <source>Drive on from this moment</source>
        <translation>Ab hier weiterfahren</translation>
    </message>
    <message>
        <source>Nothing has all these words. Try fewer, or others such as “TSR”, “level crossing” or a case's number. File &gt; Open takes a file from any folder.</source>
        <translation>Nichts enthält alle diese Wörter. Versuchen Sie weniger oder andere, etwa „TSR“, „Trip“ oder die Nummer eines Testfalls. Datei &gt; Öffnen lädt eine Datei aus jedem Ordner.</translation>
    </message>
    <message>
        <source>Search scenarios, lines and files</source>
        <translation>Szenarien, Strecken und Dateien durchsuchen</translation>
    </message>
    <message>
        <source>Search: TSR, on sight, a number, a file</source>
        <translation>Suchen: TSR, auf Sicht, eine Nummer, eine Datei</translation>
    </message>
    <message>
        <source>Scenarios, lines and files</source>
        <translation>Szenarien, Strecken und Dateien</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Dusk</source>
        <translation>Dämmerung</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nacht</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Zug</translation>
    </message>
    <message>
        <source>Another train starts the drive afresh</source>
        <translation>Mit einem anderen Zug beginnt die Fahrt von vorn</translation>
    </message>
    <message>
        <source>Time of day</source>
        <translation>Tageszeit</translation>
    </message>
    <message>
        <source>The light in the view</source>
        <translation>Das Licht in der Streckensicht</translation>
    </message>
    <message>
        <source>Fog</source>
        <translation>Nebel</translation>
    </message>
    <message>
        <source>How far you can see</source>
        <translation>Wie weit Sie sehen</translation>
    </message>
    <message>
        <source>No fog</source>
        <translation>Kein Nebel</translation>
    </message>
    <message>
        <source>Fog, $sight m</source>
        <translation>Nebel, $sight m</translation>
    </message>
    <message>
        <source>Exam mode begins before a lesson. Finish this one, or give it up.</source>
        <translation>Der Prüfungsmodus beginnt vor einer Lektion. Beenden Sie diese, oder geben Sie sie auf.</translation>
    </message>
    <message>
        <source>In exam mode the baseline cannot be changed.</source>
        <translation>Im Prüfungsmodus lässt sich die Baseline nicht wechseln.</translation>
    </message>
    <message>
        <source>Finish this attempt, or give it up, before you change the baseline.</source>
        <translation>Beenden Sie diesen Versuch oder geben Sie ihn auf, bevor Sie die Baseline wechseln.</translation>
    </message>
    <message>
        <source>The run has stopped after an internal error. Go back in time, or restart.</source>
        <translation>Die Fahrt wurde nach einem internen Fehler beendet. Spulen Sie zurück oder starten Sie neu.</translation>
    </message>
    <message>
        <source>Open or close the desk in cab $cab</source>
        <translation>Das Pult im Führerraum $cab auf- oder abrüsten</translation>
    </message>
    <message>
        <source>Desk $cab</source>
        <translation>Pult $cab</translation>
    </message>
    <message>
        <source>More power</source>
        <translation>Mehr Zugkraft</translation>
    </message>
    <message>
        <source>Move the lever one notch towards power</source>
        <translation>Den Hebel eine Stufe in Richtung Fahren bewegen</translation>
    </message>
    <message>
        <source>More brake</source>
        <translation>Mehr Bremskraft</translation>
    </message>
    <message>
        <source>Move the lever one notch towards the brake</source>
        <translation>Den Hebel eine Stufe in Richtung Bremse bewegen</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Rollen lassen</translation>
    </message>
    <message>
        <source>Neither power nor brake</source>
        <translation>Weder Zugkraft noch Bremse</translation>
    </message>
    <message>
        <source>Full brake</source>
        <translation>Vollbremsung</translation>
    </message>
    <message>
        <source>Apply the full service brake</source>
        <translation>Eine Vollbremsung einleiten</translation>
    </message>
    <message>
        <source>Cruise control</source>
        <translation>Tempomat</translation>
    </message>
    <message>
        <source>Holds the speed until you brake. It does not brake for a target</source>
        <translation>Hält die Geschwindigkeit, bis Sie bremsen. Bremst nicht auf ein Ziel</translation>
    </message>
    <message>
        <source>Lower set speed</source>
        <translation>Sollgeschwindigkeit senken</translation>
    </message>
    <message>
        <source>Higher set speed</source>
        <translation>Sollgeschwindigkeit erhöhen</translation>
    </message>
    <message>
        <source>Automatic driver</source>
        <translation>Automatischer Fahrer</translation>
    </message>
    <message>
        <source>Follows the permitted speed and answers the DMI, until you touch the lever</source>
        <translation>Folgt der zulässigen Geschwindigkeit und bedient das DMI, bis Sie den Hebel berühren</translation>
    </message>
    <message>
        <source>Backward</source>
        <translation>Rückwärts</translation>
    </message>
    <message>
        <source>Set the direction controller to backward</source>
        <translation>Den Richtungsschalter auf Rückwärts stellen</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Neutral</translation>
    </message>
    <message>
        <source>Set the direction controller to neutral</source>
        <translation>Den Richtungsschalter auf Neutral stellen</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vorwärts</translation>
    </message>
    <message>
        <source>Set the direction controller to forward</source>
        <translation>Den Richtungsschalter auf Vorwärts stellen</translation>
    </message>
    <message>
        <source>ETCS power</source>
        <translation>ETCS-Stromversorgung</translation>
    </message>
    <message>
        <source>The power supply of the on-board</source>
        <translation>Die Stromversorgung des Fahrzeuggeräts</translation>
    </message>
    <message>
        <source>Sleeping</source>
        <translation>Ferngesteuert</translation>
    </message>
    <message>
        <source>This engine is remote controlled by the leading one</source>
        <translation>Dieses Triebfahrzeug wird vom führenden ferngesteuert</translation>
    </message>
    <message>
        <source>Non-leading</source>
        <translation>Nicht führend</translation>
    </message>
    <message>
        <source>The train permits the Non Leading mode</source>
        <translation>Der Zug erlaubt die Betriebsart Nicht führend</translation>
    </message>
    <message>
        <source>Passive shunting</source>
        <translation>Passives Rangieren</translation>
    </message>
    <message>
        <source>The train permits passive shunting</source>
        <translation>Der Zug erlaubt passives Rangieren</translation>
    </message>
    <message>
        <source>Isolation</source>
        <translation>Störschalter</translation>
    </message>
    <message>
        <source>Cut the on-board off from the brakes</source>
        <translation>Das Fahrzeuggerät von den Bremsen trennen</translation>
    </message>
    <message>
        <source>Pantograph</source>
        <translation>Stromabnehmer</translation>
    </message>
    <message>
        <source>Raise or lower the pantograph</source>
        <translation>Den Stromabnehmer heben oder senken</translation>
    </message>
    <message>
        <source>Main switch</source>
        <translation>Hauptschalter</translation>
    </message>
    <message>
        <source>Close or open the main power switch</source>
        <translation>Den Hauptschalter ein- oder ausschalten</translation>
    </message>
    <message>
        <source>Air intake</source>
        <translation>Luftklappen</translation>
    </message>
    <message>
        <source>Open or close the air conditioning intake</source>
        <translation>Die Luftklappen der Klimaanlage öffnen oder schließen</translation>
    </message>
    <message>
        <source>Horn</source>
        <translation>Pfeife</translation>
    </message>
    <message>
        <source>Sounds for as long as you hold it</source>
        <translation>Ertönt, solange Sie drücken</translation>
    </message>
    <message>
        <source>An exam cannot be paused.</source>
        <translation>Eine Prüfung lässt sich nicht anhalten.</translation>
    </message>
    <message>
        <source>In exam mode you cannot go back in time.</source>
        <translation>Im Prüfungsmodus können Sie nicht zurückspulen.</translation>
    </message>
    <message>
        <source>An exam runs in real time.</source>
        <translation>Eine Prüfung läuft in Echtzeit.</translation>
    </message>
    <message>
        <source>In exam mode a lesson is not shown to you.</source>
        <translation>Im Prüfungsmodus wird Ihnen keine Lektion vorgeführt.</translation>
    </message>
    <message>
        <source>In an exam there is no automatic driver.</source>
        <translation>In einer Prüfung gibt es keinen automatischen Fahrer.</translation>
    </message>
    <message>
        <source>In an exam only the driver's own controls work.</source>
        <translation>In einer Prüfung wirken nur die Bedienelemente des Triebfahrzeugführers.</translation>
    </message>
    <message>
        <source>Welcome</source>
        <translation>Willkommen</translation>
    </message>
    <message>
        <source>Take one of the three choices, or press Choose for any lesson, test case or line.</source>
        <translation>Nehmen Sie eine der drei Möglichkeiten, oder drücken Sie Auswählen für jede Lektion, jeden Testfall und jede Strecke.</translation>
    </message>
    <message>
        <source>&amp;Lever or game pad…</source>
        <translation>&amp;Hebel oder Gamepad…</translation>
    </message>
    <message>
        <source>Leave exam mode</source>
        <translation>Prüfungsmodus verlassen</translation>
    </message>
    <message>
        <source>&amp;Exam mode</source>
        <translation>&amp;Prüfungsmodus</translation>
    </message>
    <message>
        <source>An attempt that is under way is given up</source>
        <translation>Ein laufender Versuch gilt als aufgegeben</translation>
    </message>
    <message>
        <source>Exam mode: no hints, no pauses, no going back, and no trainer's panels.</source>
        <translation>Prüfungsmodus: keine Hinweise, keine Pausen, kein Zurückspulen und keine Ausbilderbereiche.</translation>
    </message>
    <message>
        <source>Give up and leave exam mode</source>
        <translation>Aufgeben und Prüfungsmodus verlassen</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Startseite</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Neustart</translation>
    </message>
    <message>
        <source>Leave full screen</source>
        <translation>Vollbild verlassen</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>F1 to F5</source>
        <translation>F1 bis F5</translation>
    </message>
    <message>
        <source>The cab's five menu buttons</source>
        <translation>Die fünf Menütasten des DMI</translation>
    </message>
    <message>
        <source>F1 to F10</source>
        <translation>F1 bis F10</translation>
    </message>
    <message>
        <source>Soft keys; with Shift, those at the right</source>
        <translation>Softkeys; mit Umschalt die am rechten Rand</translation>
    </message>
    <message>
        <source>1 to 9, 0</source>
        <translation>1 bis 9, 0</translation>
    </message>
    <message>
        <source>A button of the open menu</source>
        <translation>Eine Taste des offenen Menüs</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Leertaste</translation>
    </message>
    <message>
        <source>Acknowledge; track ahead free</source>
        <translation>Quittieren; Gleis voraus frei</translation>
    </message>
    <message>
        <source>Close the cab's window</source>
        <translation>Das Fenster des DMI schließen</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Accept a value</source>
        <translation>Einen Wert übernehmen</translation>
    </message>
    <message>
        <source>Ctrl+Enter</source>
        <translation>Strg+Eingabe</translation>
    </message>
    <message>
        <source>Entry complete</source>
        <translation>Eingabe vollständig</translation>
    </message>
    <message>
        <source>Backspace</source>
        <translation>Rücktaste</translation>
    </message>
    <message>
        <source>Delete a character</source>
        <translation>Ein Zeichen löschen</translation>
    </message>
    <message>
        <source>← and →</source>
        <translation>← und →</translation>
    </message>
    <message>
        <source>Another choice in a field</source>
        <translation>Andere Auswahl in einem Feld</translation>
    </message>
    <message>
        <source>PgUp, PgDn</source>
        <translation>Bild ↑, Bild ↓</translation>
    </message>
    <message>
        <source>Turn the page, or scroll the texts</source>
        <translation>Umblättern oder die Textmeldungen rollen</translation>
    </message>
    <message>
        <source>+ and −</source>
        <translation>+ und −</translation>
    </message>
    <message>
        <source>Zoom the planning area</source>
        <translation>Maßstab der Streckenvorschau</translation>
    </message>
    <message>
        <source>↑ and ↓</source>
        <translation>↑ und ↓</translation>
    </message>
    <message>
        <source>Move the lever, or select a field</source>
        <translation>Den Hebel bewegen oder ein Feld wählen</translation>
    </message>
    <message>
        <source>An ETCS cab on a desktop: driver display, on-board core and trainer's desk. It follows SRS and DMI 3.4.0 (system version 2.0) and 3.6.0 (system version 2.1).</source>
        <translation>Ein ETCS-Führerraum am Rechner: Führerraumanzeige, Fahrzeuggerät und Ausbilderplatz. Er folgt SRS und DMI 3.4.0 (Systemversion 2.0) und 3.6.0 (Systemversion 2.1).</translation>
    </message>
    <message>
        <source>For training and review only. It is not certified, and is never for use on a train.</source>
        <translation>Nur für Ausbildung und Auswertung. Nicht zugelassen und niemals für den Einsatz auf einem Zug bestimmt.</translation>
    </message>
    <message>
        <source>About $name</source>
        <translation>Über $name</translation>
    </message>
    <message>
        <source>The desk</source>
        <translation>Das Programm</translation>
    </message>
    <message>
        <source>After a click on the cab</source>
        <translation>Nach einem Klick auf das DMI</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Internal error</source>
        <translation>Interner Fehler</translation>
    </message>
    <message>
        <source>Please report this error, with these details and the recording.</source>
        <translation>Bitte melden Sie diesen Fehler, mit diesen Details und der Aufzeichnung.</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch (Englisch)</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Tasten</translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation>&amp;Info</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>&amp;Write a table of texts…</source>
        <translation>Texttabelle &amp;schreiben…</translation>
    </message>
    <message>
        <source>&amp;Read and check the tables</source>
        <translation>Tabellen &amp;lesen und prüfen</translation>
    </message>
    <message>
        <source>The DMI takes this language with the next run, or in its own Settings.</source>
        <translation>Das DMI übernimmt diese Sprache mit der nächsten Fahrt oder über seine eigenen Einstellungen.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>A&amp;blauf</translation>
    </message>
    <message>
        <source>&amp;Drive</source>
        <translation>&amp;Fahren</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>View ahead</source>
        <translation>Streckensicht</translation>
    </message>
    <message>
        <source>Trainee layout</source>
        <translation>Anordnung für Lernende</translation>
    </message>
    <message>
        <source>Trainer layout</source>
        <translation>Anordnung für Ausbilder</translation>
    </message>
    <message>
        <source>Review layout</source>
        <translation>Anordnung zur Auswertung</translation>
    </message>
    <message>
        <source>&amp;Home</source>
        <translation>&amp;Startseite</translation>
    </message>
    <message>
        <source>&amp;Choose…</source>
        <translation>&amp;Auswählen…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open a &amp;recording…</source>
        <translation>Auf&amp;zeichnung öffnen…</translation>
    </message>
    <message>
        <source>Recent &amp;files</source>
        <translation>Zuletzt &amp;geöffnet</translation>
    </message>
    <message>
        <source>&amp;Save as a scenario…</source>
        <translation>Als Szenario s&amp;peichern…</translation>
    </message>
    <message>
        <source>Save the r&amp;ecording…</source>
        <translation>Aufzeichnung speiche&amp;rn…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Noch keine</translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation>&amp;Lektionen</translation>
    </message>
    <message>
        <source>Run &amp;all…</source>
        <translation>&amp;Alle ausführen…</translation>
    </message>
    <message>
        <source>Let me move the panels</source>
        <translation>Bereiche verschiebbar machen</translation>
    </message>
    <message>
        <source>Reset this layout</source>
        <translation>Diese Anordnung zurücksetzen</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Vollbild</translation>
    </message>
    <message>
        <source>View ahead on another monitor</source>
        <translation>Streckensicht auf anderem Bildschirm</translation>
    </message>
    <message>
        <source>DMI on another monitor</source>
        <translation>DMI auf anderem Bildschirm</translation>
    </message>
    <message>
        <source>In this window</source>
        <translation>In diesem Fenster</translation>
    </message>
    <message>
        <source>There is no other monitor</source>
        <translation>Es gibt keinen anderen Bildschirm</translation>
    </message>
    <message>
        <source>The run is paused, so the train does not answer the lever.</source>
        <translation>Die Fahrt ist angehalten, daher folgt der Zug dem Hebel nicht.</translation>
    </message>
    <message>
        <source>It is saved as $path</source>
        <translation>Sie ist gespeichert als $path</translation>
    </message>
    <message>
        <source>An internal error has stopped the run; you can go back in time, or restart.</source>
        <translation>Ein interner Fehler hat die Fahrt beendet; Sie können zurückspulen oder neu starten.</translation>
    </message>
    <message>
        <source>Scenarios, lines and recordings</source>
        <translation>Szenarien, Strecken und Aufzeichnungen</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Scenarios (*.yaml)</source>
        <translation>Szenarien (*.yaml)</translation>
    </message>
    <message>
        <source>Recordings (*$suffix)</source>
        <translation>Aufzeichnungen (*$suffix)</translation>
    </message>
    <message>
        <source>And $count more.</source>
        <translation>Und $count weitere.</translation>
    </message>
    <message>
        <source>Open a file</source>
        <translation>Datei öffnen</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Aufzeichnung öffnen</translation>
    </message>
    <message>
        <source>Save as a scenario</source>
        <translation>Als Szenario speichern</translation>
    </message>
    <message>
        <source>Save the recording</source>
        <translation>Aufzeichnung speichern</translation>
    </message>
    <message>
        <source>Saved $file, with expectations proposed from what happened.</source>
        <translation>$file ist gespeichert, mit Erwartungen, die aus dem Verlauf vorgeschlagen wurden.</translation>
    </message>
    <message>
        <source>Any editor can change it.</source>
        <translation>Die Datei lässt sich mit jedem Editor ändern.</translation>
    </message>
    <message>
        <source>This run is not being recorded.</source>
        <translation>Diese Fahrt wird nicht aufgezeichnet.</translation>
    </message>
    <message>
        <source>Saved $file.</source>
        <translation>$file ist gespeichert.</translation>
    </message>
    <message>
        <source>The run on the screen stays until the file is mended.</source>
        <translation>Die angezeigte Fahrt bleibt, bis die Datei berichtigt ist.</translation>
    </message>
    <message>
        <source>$file has changed, and has been loaded again.</source>
        <translation>$file wurde geändert und neu geladen.</translation>
    </message>
    <message>
        <source>Overlay for trainers</source>
        <translation>Einblendungen für Ausbilder</translation>
    </message>
    <message>
        <source>Your tables of texts need a look.</source>
        <translation>Bitte prüfen Sie Ihre Texttabellen.</translation>
    </message>
    <message>
        <source>Texts in use from the tables in $folder: $count.</source>
        <translation>Verwendete Texte aus den Tabellen in $folder: $count.</translation>
    </message>
    <message>
        <source>Write a table of texts</source>
        <translation>Texttabelle schreiben</translation>
    </message>
    <message>
        <source>Fill in the last column of $path. Tables are read from $folder.</source>
        <translation>Füllen Sie die letzte Spalte von $path aus. Tabellen werden aus $folder gelesen.</translation>
    </message>
    <message>
        <source>DMI with soft keys</source>
        <translation>DMI mit Softkeys</translation>
    </message>
    <message>
        <source>Explain the cab on hovering</source>
        <translation>DMI beim Zeigen mit der Maus erklären</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Ton</translation>
    </message>
    <message>
        <source>&amp;Larger text</source>
        <translation>&amp;Größerer Text</translation>
    </message>
    <message>
        <source>&amp;Smaller text</source>
        <translation>&amp;Kleinerer Text</translation>
    </message>
    <message>
        <source>&amp;Normal text</source>
        <translation>&amp;Normaler Text</translation>
    </message>
    <message>
        <source>&amp;Text size ($percent %)</source>
        <translation>&amp;Textgröße ($percent %)</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Szenario</translation>
    </message>
    <message>
        <source>The steps, the level and mode, or the signals of the line</source>
        <translation>Die Schritte, Level und Betriebsart, oder die Signale der Strecke</translation>
    </message>
    <message>
        <source>Inject</source>
        <translation>Einspielen</translation>
    </message>
    <message>
        <source>Send a balise group or a radio message</source>
        <translation>Eine Balisengruppe oder eine Funknachricht senden</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Warum?</translation>
    </message>
    <message>
        <source>What limits the speed, and why the brake is on</source>
        <translation>Was die Geschwindigkeit begrenzt und warum gebremst wird</translation>
    </message>
    <message>
        <source>Back to the three choices (Ctrl+H)</source>
        <translation>Zurück zu den drei Möglichkeiten (Strg+H)</translation>
    </message>
    <message>
        <source>Any lesson, test case or line (Ctrl+K)</source>
        <translation>Jede Lektion, jeder Testfall, jede Strecke (Strg+K)</translation>
    </message>
    <message>
        <source>The station on the whole screen (F11)</source>
        <translation>Der Führerstand auf dem ganzen Bildschirm (F11)</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Ein Schritt</translation>
    </message>
    <message>
        <source>Play one step</source>
        <translation>Einen Schritt abspielen</translation>
    </message>
    <message>
        <source>Back 5 s</source>
        <translation>5 s zurück</translation>
    </message>
    <message>
        <source>Go back five seconds</source>
        <translation>Fünf Sekunden zurückspulen</translation>
    </message>
    <message>
        <source>Go back to the start</source>
        <translation>Zum Anfang zurückkehren</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Schneller</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Langsamer</translation>
    </message>
    <message>
        <source>Playback speed</source>
        <translation>Zeitfaktor</translation>
    </message>
    <message>
        <source>Playback speed (Ctrl+, and Ctrl+.)</source>
        <translation>Zeitfaktor (Strg+, und Strg+.)</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Drag to an earlier moment, and drive on from there. Red: ETCS began to brake.</source>
        <translation>Ziehen Sie zu einem früheren Zeitpunkt und fahren Sie von dort weiter. Rot: ETCS begann zu bremsen.</translation>
    </message>
    <message>
        <source>Go to the moment that is selected in the charts and the log</source>
        <translation>Zu dem Zeitpunkt springen, der in den Diagrammen und im Protokoll gewählt ist</translation>
    </message>
    <message>
        <source>Go to $time</source>
        <translation>Zu $time springen</translation>
    </message>
    <message>
        <source>The automatic driver is driving.</source>
        <translation>Der automatische Fahrer fährt.</translation>
    </message>
    <message>
        <source>Touch the lever to take over.</source>
        <translation>Berühren Sie den Hebel, um zu übernehmen.</translation>
    </message>
    <message>
        <source>The mission is being started for you.</source>
        <translation>Der Startlauf wird für Sie durchgeführt.</translation>
    </message>
    <message>
        <source>Watch the DMI.</source>
        <translation>Beobachten Sie das DMI.</translation>
    </message>
    <message>
        <source>Acknowledge.</source>
        <translation>Quittieren Sie.</translation>
    </message>
    <message>
        <source>Touch what is in the flashing frame. For SR, hold it for 2 s.</source>
        <translation>Berühren Sie, was im blinkenden Rahmen steht. Bei SR halten Sie es 2 s gedrückt.</translation>
    </message>
    <message>
        <source>On the DMI: any driver ID, level $level, “Use short number”, train data, a number, Start.</source>
        <translation>Am DMI: beliebige Tf-Nummer, Level $level, „Kurzwahl verwenden“, Zugdaten, Zugnummer, Start.</translation>
    </message>
    <message>
        <source>On the DMI: any driver ID, level $level, train data, a number, Start.</source>
        <translation>Am DMI: beliebige Tf-Nummer, Level $level, Zugdaten, Zugnummer, Start.</translation>
    </message>
    <message>
        <source>Start the mission.</source>
        <translation>Führen Sie den Startlauf durch.</translation>
    </message>
    <message>
        <source>The train is tripped.</source>
        <translation>Der Zug ist im Trip.</translation>
    </message>
    <message>
        <source>Move the lever to Brake, and wait until it stands.</source>
        <translation>Stellen Sie den Hebel auf Bremse und warten Sie den Stillstand ab.</translation>
    </message>
    <message>
        <source>Get under way again.</source>
        <translation>Setzen Sie die Fahrt fort.</translation>
    </message>
    <message>
        <source>On the DMI: Main and Start, or Override.</source>
        <translation>Am DMI: Menü und Start, oder Override.</translation>
    </message>
    <message>
        <source>Is the track ahead free?</source>
        <translation>Ist das Gleis voraus frei?</translation>
    </message>
    <message>
        <source>Look out. If it is free up to the next signal, press Yes.</source>
        <translation>Sehen Sie hinaus. Ist es bis zum nächsten Signal frei, drücken Sie Ja.</translation>
    </message>
    <message>
        <source>ETCS is braking.</source>
        <translation>ETCS bremst.</translation>
    </message>
    <message>
        <source>You were too fast. Move the lever to Brake.</source>
        <translation>Sie waren zu schnell. Stellen Sie den Hebel auf Bremse.</translation>
    </message>
    <message>
        <source>Choose Forward.</source>
        <translation>Wählen Sie Vorwärts.</translation>
    </message>
    <message>
        <source>Then move the lever up, towards Power.</source>
        <translation>Schieben Sie dann den Hebel nach oben, in Richtung Fahren.</translation>
    </message>
    <message>
        <source>You stand before a stop.</source>
        <translation>Sie stehen vor einem Halt.</translation>
    </message>
    <message>
        <source>Wait for an authority, or use Override on the DMI.</source>
        <translation>Warten Sie auf eine Fahrterlaubnis oder nutzen Sie Override am DMI.</translation>
    </message>
    <message>
        <source>Move the lever up to drive.</source>
        <translation>Schieben Sie den Hebel zum Fahren nach oben.</translation>
    </message>
    <message>
        <source>If the way is clear. W gives power, and S brakes.</source>
        <translation>Wenn der Fahrweg frei ist. W gibt Zugkraft, S bremst.</translation>
    </message>
    <message>
        <source>Braking for a target is still up to you.</source>
        <translation>Auf ein Ziel bremsen müssen Sie weiterhin selbst.</translation>
    </message>
    <message>
        <source>Drive on sight.</source>
        <translation>Fahren Sie auf Sicht.</translation>
    </message>
    <message>
        <source>Be ready to stop short of anything on the track.</source>
        <translation>Sie müssen vor jedem Hindernis im Gleis anhalten können.</translation>
    </message>
    <message>
        <source>You are driving.</source>
        <translation>Sie fahren.</translation>
    </message>
    <message>
        <source>Watch the line and the DMI. W and S move the lever.</source>
        <translation>Beobachten Sie Strecke und DMI. W und S bewegen den Hebel.</translation>
    </message>
    <message>
        <source>Brake gauge</source>
        <translation>Bremsmanometer</translation>
    </message>
    <message>
        <source>The pressure in the brake cylinders, whether you brake or ETCS does</source>
        <translation>Der Druck in den Bremszylindern, ob Sie bremsen oder ETCS</translation>
    </message>
    <message>
        <source>Brake</source>
        <translation>Bremse</translation>
    </message>
    <message>
        <source>Raised</source>
        <translation>Gehoben</translation>
    </message>
    <message>
        <source>Lowered</source>
        <translation>Gesenkt</translation>
    </message>
    <message>
        <source>Closed${#main switch}</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Open${#main switch}</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Open${#state}</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Closed${#state}</source>
        <translation>Zu</translation>
    </message>
    <message>
        <source>Sounding</source>
        <translation>Ertönt</translation>
    </message>
    <message>
        <source>Hold${#the horn button}</source>
        <translation>Drücken</translation>
    </message>
    <message>
        <source>Driving${#the automatic driver is}</source>
        <translation>Fährt</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatik</translation>
    </message>
    <message>
        <source>Switches…</source>
        <translation>Schalter…</translation>
    </message>
    <message>
        <source>ETCS power, sleeping, isolation and the like</source>
        <translation>ETCS-Stromversorgung, Fernsteuerung, Störschalter und Ähnliches</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>No power</source>
        <translation>Stromlos</translation>
    </message>
    <message>
        <source>The run has stopped.</source>
        <translation>Die Fahrt ist beendet.</translation>
    </message>
    <message>
        <source>Go back in time, or restart.</source>
        <translation>Spulen Sie zurück oder starten Sie neu.</translation>
    </message>
    <message>
        <source>No switch in the cab ends that. Go back in time, or restart.</source>
        <translation>Kein Schalter im Führerraum hebt das auf. Spulen Sie zurück oder starten Sie neu.</translation>
    </message>
    <message>
        <source>ETCS is isolated.</source>
        <translation>ETCS ist mit dem Störschalter abgeschaltet.</translation>
    </message>
    <message>
        <source>ETCS is switched off.</source>
        <translation>ETCS ist ausgeschaltet.</translation>
    </message>
    <message>
        <source>The brakes stay on without it.</source>
        <translation>Ohne ETCS bleiben die Bremsen angelegt.</translation>
    </message>
    <message>
        <source>Switch it on</source>
        <translation>Einschalten</translation>
    </message>
    <message>
        <source>Mend the fault, and switch it off and on again.</source>
        <translation>Beheben Sie die Störung und schalten Sie es aus und wieder ein.</translation>
    </message>
    <message>
        <source>ETCS has failed.</source>
        <translation>ETCS ist gestört.</translation>
    </message>
    <message>
        <source>Mend and reset it</source>
        <translation>Beheben und neu starten</translation>
    </message>
    <message>
        <source>Open desk $cab</source>
        <translation>Pult $cab aufrüsten</translation>
    </message>
    <message>
        <source>Open desk $cab ($key) to wake the DMI.</source>
        <translation>Rüsten Sie Pult $cab auf ($key), um das DMI einzuschalten.</translation>
    </message>
    <message>
        <source>This engine is sleeping.</source>
        <translation>Dieses Triebfahrzeug ist ferngesteuert.</translation>
    </message>
    <message>
        <source>The desk is closed.</source>
        <translation>Das Pult ist abgerüstet.</translation>
    </message>
    <message>
        <source>So it was at this moment of the recording.</source>
        <translation>So war es an dieser Stelle der Aufzeichnung.</translation>
    </message>
    <message>
        <source>Mend</source>
        <translation>Beheben</translation>
    </message>
    <message>
        <source>Switch every fault off</source>
        <translation>Alle Störungen ausschalten</translation>
    </message>
    <message>
        <source>Fault: $name. $effect</source>
        <translation>Störung: $name. $effect</translation>
    </message>
    <message>
        <source>Faults: $names.</source>
        <translation>Störungen: $names.</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Fahren</translation>
    </message>
    <message>
        <source>Power and brake lever</source>
        <translation>Fahr-Brems-Hebel</translation>
    </message>
    <message>
        <source>Coasting</source>
        <translation>Rollen</translation>
    </message>
    <message>
        <source>Both show the same here.</source>
        <translation>Hier zeigen beide dasselbe.</translation>
    </message>
    <message>
        <source>The two have parted: $version would be in mode $mode.</source>
        <translation>Die beiden weichen ab: $version wäre in der Betriebsart $mode.</translation>
    </message>
    <message>
        <source>The two have parted: $version would be in another level.</source>
        <translation>Die beiden weichen ab: $version wäre in einem anderen Level.</translation>
    </message>
    <message>
        <source>$version would brake here, but it does not control the train.</source>
        <translation>$version würde hier bremsen, steuert aber den Zug nicht.</translation>
    </message>
    <message>
        <source>$version would not brake like this here.</source>
        <translation>$version würde hier nicht so bremsen.</translation>
    </message>
    <message>
        <source>The dialogues differ here: $version has another window open.</source>
        <translation>Die Dialoge weichen hier ab: $version hat ein anderes Fenster offen.</translation>
    </message>
    <message>
        <source>3.6.0 counts down to yellow with the growing square.</source>
        <translation>Bei 3.6.0 zeigt das wachsende Quadrat, wann Gelb kommt.</translation>
    </message>
    <message>
        <source>The train is slower than the target, so 3.6.0 shows no approach to it.</source>
        <translation>Der Zug fährt unter der Zielgeschwindigkeit, daher zeigt 3.6.0 keine Zielbremsung.</translation>
    </message>
    <message>
        <source>3.4.0 already shows the target. 3.6.0 stays grey until it is time to brake.</source>
        <translation>3.4.0 zeigt das Ziel schon. 3.6.0 bleibt grau, bis zu bremsen ist.</translation>
    </message>
    <message>
        <source>Only 3.6.0 shows a target here.</source>
        <translation>Nur 3.6.0 zeigt hier ein Ziel.</translation>
    </message>
    <message>
        <source>3.4.0 is white, 3.6.0 is yellow: it turns yellow 4 s earlier, and stays yellow.</source>
        <translation>3.4.0 ist weiß, 3.6.0 gelb: Das Gelb kommt 4 s früher und bleibt.</translation>
    </message>
    <message>
        <source>The two show different targets: each has its own rule for choosing one.</source>
        <translation>Die beiden zeigen verschiedene Ziele: Jede wählt nach ihrer eigenen Regel.</translation>
    </message>
    <message>
        <source>Only 3.6.0 shows the hour glass here.</source>
        <translation>Nur 3.6.0 zeigt hier die Sanduhr.</translation>
    </message>
    <message>
        <source>Only 3.6.0 has the button Radio data.</source>
        <translation>Nur 3.6.0 hat die Taste „Funkdaten“.</translation>
    </message>
    <message>
        <source>3.6.0 has renamed this window.</source>
        <translation>In 3.6.0 heißt dieses Fenster anders.</translation>
    </message>
    <message>
        <source>The two offer different buttons here.</source>
        <translation>Die beiden bieten hier verschiedene Tasten an.</translation>
    </message>
    <message>
        <source>What you type in one cab reaches the other when the entry is complete.</source>
        <translation>Was Sie in ein DMI tippen, erreicht das andere nach Abschluss der Eingabe.</translation>
    </message>
    <message>
        <source>3.6.0 still shows the reason for the trip.</source>
        <translation>3.6.0 zeigt den Grund des Trips weiter an.</translation>
    </message>
    <message>
        <source>The two show different messages here.</source>
        <translation>Die beiden zeigen hier verschiedene Meldungen.</translation>
    </message>
    <message>
        <source>The two show different symbols here.</source>
        <translation>Die beiden zeigen hier verschiedene Symbole.</translation>
    </message>
    <message>
        <source>Only 3.6.0 shows the set speed, as a white dot on the dial.</source>
        <translation>Nur 3.6.0 zeigt die Sollgeschwindigkeit, als weißen Punkt am Tacho.</translation>
    </message>
    <message>
        <source>Only 3.6.0 shows the planning area here.</source>
        <translation>Nur 3.6.0 zeigt hier die Streckenvorschau.</translation>
    </message>
    <message>
        <source>In the planning area, 3.6.0 writes the speed beside each change.</source>
        <translation>In der Streckenvorschau nennt 3.6.0 an jedem Wechsel die Geschwindigkeit.</translation>
    </message>
    <message>
        <source>DMI of the other baseline</source>
        <translation>DMI der anderen Baseline</translation>
    </message>
    <message>
        <source>controls the train</source>
        <translation>steuert den Zug</translation>
    </message>
    <message>
        <source>The second cab is catching up…</source>
        <translation>Das zweite DMI holt auf…</translation>
    </message>
    <message>
        <source>Both baselines side by side</source>
        <translation>Beide Baselines nebeneinander</translation>
    </message>
    <message>
        <source>Passed.</source>
        <translation>Bestanden.</translation>
    </message>
    <message>
        <source>Practised, not passed.</source>
        <translation>Geübt, nicht bestanden.</translation>
    </message>
    <message>
        <source>Not passed.</source>
        <translation>Nicht bestanden.</translation>
    </message>
    <message>
        <source>Given up.</source>
        <translation>Aufgegeben.</translation>
    </message>
    <message>
        <source>Task $number of $count</source>
        <translation>Aufgabe $number von $count</translation>
    </message>
    <message>
        <source>Judged drive</source>
        <translation>Bewertete Fahrt</translation>
    </message>
    <message>
        <source>The stopping mark is $distance m ahead.</source>
        <translation>Der Halteplatz liegt $distance m vor Ihnen.</translation>
    </message>
    <message>
        <source>The stopping mark is $distance m behind you.</source>
        <translation>Der Halteplatz liegt $distance m hinter Ihnen.</translation>
    </message>
    <message>
        <source>Result of the exam</source>
        <translation>Ergebnis der Prüfung</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>What you drive after a pass is not assessed.</source>
        <translation>Was Sie nach dem Bestehen fahren, wird nicht bewertet.</translation>
    </message>
    <message>
        <source>$rule (taken back)</source>
        <translation>$rule (zurückgenommen)</translation>
    </message>
    <message>
        <source>Go back to a moment from which you can do better</source>
        <translation>Zu einem Zeitpunkt zurückspulen, ab dem Sie es besser machen können</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Back 30 s</source>
        <translation>30 s zurück</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Noch einmal</translation>
    </message>
    <message>
        <source>Another variant</source>
        <translation>Andere Variante</translation>
    </message>
    <message>
        <source>Next lesson</source>
        <translation>Nächste Lektion</translation>
    </message>
    <message>
        <source>Debrief</source>
        <translation>Auswertung</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Vorführen</translation>
    </message>
    <message>
        <source>Briefing</source>
        <translation>Einweisung</translation>
    </message>
    <message>
        <source>Hints</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Give up</source>
        <translation>Aufgeben</translation>
    </message>
    <message>
        <source>Exam mode</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Judge my drive</source>
        <translation>Meine Fahrt bewerten</translation>
    </message>
    <message>
        <source>End and assess</source>
        <translation>Beenden und bewerten</translation>
    </message>
    <message>
        <source>Drive on</source>
        <translation>Weiterfahren</translation>
    </message>
    <message>
        <source>All steps</source>
        <translation>Alle Schritte</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signale</translation>
    </message>
    <message>
        <source>Do it for me</source>
        <translation>Für mich erledigen</translation>
    </message>
    <message>
        <source>Go back half a minute, and drive on from there</source>
        <translation>Eine halbe Minute zurückspulen und von dort weiterfahren</translation>
    </message>
    <message>
        <source>Drive this lesson yourself from its beginning, with the same seed</source>
        <translation>Diese Lektion von Anfang an selbst fahren, mit derselben Variante</translation>
    </message>
    <message>
        <source>This lesson with another seed, which varies places, speeds, train and weather</source>
        <translation>Diese Lektion in einer anderen Variante, mit anderen Orten, Geschwindigkeiten, Zügen und anderem Wetter</translation>
    </message>
    <message>
        <source>All tasks, and the assessment so far</source>
        <translation>Alle Aufgaben und die bisherige Bewertung</translation>
    </message>
    <message>
        <source>End this attempt here, and get its debrief</source>
        <translation>Diesen Versuch hier beenden und seine Auswertung erhalten</translation>
    </message>
    <message>
        <source>Take lessons without hints, pauses or going back</source>
        <translation>Lektionen ohne Hinweise, Pausen und Zurückspulen fahren</translation>
    </message>
    <message>
        <source>From now on the operating rules judge this drive</source>
        <translation>Ab jetzt wird diese Fahrt nach den Betriebsregeln bewertet</translation>
    </message>
    <message>
        <source>End the judged drive, and see its result</source>
        <translation>Die bewertete Fahrt beenden und ihr Ergebnis ansehen</translation>
    </message>
    <message>
        <source>Drive on without being judged</source>
        <translation>Ohne Bewertung weiterfahren</translation>
    </message>
    <message>
        <source>The list of steps with their verdicts, and the level and mode</source>
        <translation>Die Liste der Schritte mit ihren Ergebnissen, dazu Level und Betriebsart</translation>
    </message>
    <message>
        <source>Set the signals of the line</source>
        <translation>Die Signale der Strecke stellen</translation>
    </message>
    <message>
        <source>The automatic driver opens the desk and starts the mission</source>
        <translation>Der automatische Fahrer rüstet das Pult auf und führt den Startlauf durch</translation>
    </message>
    <message>
        <source>Another lesson, test case or line</source>
        <translation>Eine andere Lektion, ein anderer Testfall oder eine andere Strecke</translation>
    </message>
    <message>
        <source>Seed $number</source>
        <translation>Variante $number</translation>
    </message>
    <message>
        <source>An internal error has stopped the run.</source>
        <translation>Ein interner Fehler hat die Fahrt beendet.</translation>
    </message>
    <message>
        <source>Nothing is loaded.</source>
        <translation>Nichts ist geladen.</translation>
    </message>
    <message>
        <source>Ready: press Start below</source>
        <translation>Bereit: Drücken Sie unten Start</translation>
    </message>
    <message>
        <source>Paused: press Go on</source>
        <translation>Angehalten: Drücken Sie Weiter</translation>
    </message>
    <message>
        <source>The run has ended</source>
        <translation>Die Fahrt ist zu Ende</translation>
    </message>
    <message>
        <source>Drag the timeline to any moment, or restart and play it.</source>
        <translation>Ziehen Sie die Zeitleiste zu einem beliebigen Zeitpunkt, oder starten Sie neu und spielen Sie sie ab.</translation>
    </message>
    <message>
        <source>The recording ends here.</source>
        <translation>Die Aufzeichnung endet hier.</translation>
    </message>
    <message>
        <source>You are watching a recording.</source>
        <translation>Sie sehen eine Aufzeichnung.</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Failed.</source>
        <translation>Fehlgeschlagen.</translation>
    </message>
    <message>
        <source>Step $number of $count</source>
        <translation>Schritt $number von $count</translation>
    </message>
    <message>
        <source>Your turn: press what has a blue ring. If it blinks, hold it for 2 s.</source>
        <translation>Sie sind dran: Drücken Sie, was blau umrandet ist. Blinkt es, halten Sie es 2 s gedrückt.</translation>
    </message>
    <message>
        <source>With soft keys, the key beside “Ack” acknowledges.</source>
        <translation>Mit Softkeys quittieren Sie mit der Taste neben „Ack“.</translation>
    </message>
    <message>
        <source>With soft keys, the keys at the right turn the page and close the window.</source>
        <translation>Mit Softkeys blättern und schließen Sie mit den Tasten rechts.</translation>
    </message>
    <message>
        <source>With soft keys, F1 to F10 choose the line with that number.</source>
        <translation>Mit Softkeys wählen F1 bis F10 die Zeile mit dieser Nummer.</translation>
    </message>
    <message>
        <source>With soft keys, the key beside ↵ accepts a field.</source>
        <translation>Mit Softkeys übernimmt die Taste neben ↵ ein Feld.</translation>
    </message>
    <message>
        <source>For Yes, press ▲ or ▼ until F3 says Yes.</source>
        <translation>Für Ja drücken Sie ▲ oder ▼, bis über F3 Ja steht.</translation>
    </message>
    <message>
        <source>With soft keys, Yes is at the right edge.</source>
        <translation>Mit Softkeys liegt Ja am rechten Rand.</translation>
    </message>
    <message>
        <source>With soft keys, F6 shows or hides the tunnel stopping area.</source>
        <translation>Mit Softkeys blendet F6 den Haltebereich im Tunnel ein oder aus.</translation>
    </message>
    <message>
        <source>With soft keys, F7 shows or hides the limits.</source>
        <translation>Mit Softkeys blendet F7 die Grenzwerte ein oder aus.</translation>
    </message>
    <message>
        <source>With soft keys, F8 shows or hides the position.</source>
        <translation>Mit Softkeys blendet F8 die Position ein oder aus.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Choose the name under which your results are kept</source>
        <translation>Wählen Sie den Namen, unter dem Ihre Ergebnisse gespeichert werden</translation>
    </message>
    <message>
        <source>Class records</source>
        <translation>Klassenbuch</translation>
    </message>
    <message>
        <source>For the trainer</source>
        <translation>Für Ausbilder</translation>
    </message>
    <message>
        <source>Learn to drive</source>
        <translation>Fahren lernen</translation>
    </message>
    <message>
        <source>Lessons, from a first look at the cab</source>
        <translation>Lektionen, vom ersten Rundgang an</translation>
    </message>
    <message>
        <source>Your progress and your next lesson</source>
        <translation>Ihr Fortschritt und Ihre nächste Lektion</translation>
    </message>
    <message>
        <source>Play a test case</source>
        <translation>Testfall abspielen</translation>
    </message>
    <message>
        <source>Watch Subset-076, step by step</source>
        <translation>Subset-076 Schritt für Schritt ansehen</translation>
    </message>
    <message>
        <source>Drive freely</source>
        <translation>Frei fahren</translation>
    </message>
    <message>
        <source>Take this train down the line</source>
        <translation>Mit diesem Zug auf die Strecke</translation>
    </message>
    <message>
        <source>Any lesson, test case or line</source>
        <translation>Jede Lektion, jeder Testfall, jede Strecke</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>A scenario, a line or a recording</source>
        <translation>Ein Szenario, eine Strecke oder eine Aufzeichnung</translation>
    </message>
    <message>
        <source>Who is driving?</source>
        <translation>Wer fährt?</translation>
    </message>
    <message>
        <source>Not you? Change the name</source>
        <translation>Nicht Sie? Namen ändern</translation>
    </message>
    <message>
        <source>Choose a name</source>
        <translation>Namen wählen</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Baseline</translation>
    </message>
    <message>
        <source>The version of ETCS on the train. Another starts the run afresh</source>
        <translation>Die ETCS-Version des Zuges. Mit einer anderen beginnt die Fahrt von vorn</translation>
    </message>
    <message>
        <source>Baseline $version</source>
        <translation>Baseline $version</translation>
    </message>
    <message>
        <source>The bundled translations are model-made</source>
        <translation>Die mitgelieferten Übersetzungen stammen von einem Sprachmodell</translation>
    </message>
    <message>
        <source>More…${#languages}</source>
        <translation>Weitere…</translation>
    </message>
    <message>
        <source>Only the cab; the rest is in English</source>
        <translation>Nur das DMI; der Rest ist auf Englisch</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Clear the search</source>
        <translation>Suche leeren</translation>
    </message>
    <message>
        <source>$what, for $distance more</source>
        <translation>$what, noch $distance</translation>
    </message>
    <message>
        <source>Heath line, level 0 into level 1</source>
        <translation>Heidebahn, von Level 0 nach Level 1</translation>
    </message>
    <message>
        <source>A branch without ETCS joins a signalled main line. Set any signal to stop and see the authority follow. Signal S9 has no loop, so a train held there creeps up to it at the release speed.</source>
        <translation>Eine Nebenbahn ohne ETCS mündet in eine signalisierte Hauptbahn. Stellen Sie ein Signal auf Halt, und die Fahrterlaubnis folgt. Signal S9 hat keine Loop; ein dort haltender Zug rückt mit der Entlassungsgeschwindigkeit vor.</translation>
    </message>
    <message>
        <source>Ridge line, level 2 with two RBCs</source>
        <translation>Höhenbahn, Level 2 mit zwei RBC</translation>
    </message>
    <message>
        <source>A fast line with a start of mission under the first RBC, a handover to the second, a tunnel without radio, and a run on sight into the terminus. Both RBCs answer by themselves.</source>
        <translation>Eine Schnellfahrstrecke mit Startlauf beim ersten RBC, Übergabe an das zweite, einem Tunnel ohne Funk und einer Fahrt auf Sicht in den Endbahnhof. Beide RBC antworten selbsttätig.</translation>
    </message>
    <message>
        <source>Getting to know the cab</source>
        <translation>Den Führerraum kennenlernen</translation>
    </message>
    <message>
        <source>Everyday running</source>
        <translation>Regelbetrieb</translation>
    </message>
    <message>
        <source>With the signaller</source>
        <translation>Mit dem Fahrdienstleiter</translation>
    </message>
    <message>
        <source>Degraded working</source>
        <translation>Betrieb bei Störungen</translation>
    </message>
    <message>
        <source>Changing baseline</source>
        <translation>Wechsel der Baseline</translation>
    </message>
</context>
</TS>
