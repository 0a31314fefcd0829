<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made. No railway has approved this wording. -->
<TS version="2.1" language="de_DE">
<context>
    <name></name>
    <message>
        <source>Watch the automatic driver take this lesson</source>
        <translation>Dem automatischen Fahrer bei dieser Lektion zusehen</translation>
    </message>
    <message>
        <source>Save a page with your mistakes, the calls and the charts, and open it</source>
        <translation>Eine Seite mit Ihren Fehlern, den Gesprächen und den Diagrammen speichern und öffnen</translation>
    </message>
    <message>
        <source>The debrief is saved as $path</source>
        <translation>Die Auswertung ist gespeichert als $path</translation>
    </message>
    <message>
        <source>Choose a lesson above. You read a short briefing, drive the train yourself, and get an assessment and a debrief.</source>
        <translation>Wählen Sie oben eine Lektion. Sie lesen eine kurze Einweisung, fahren den Zug selbst und erhalten Bewertung und Auswertung.</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lektion</translation>
    </message>
    <message>
        <source>The bundled lessons</source>
        <translation>Die mitgelieferten Lektionen</translation>
    </message>
    <message>
        <source>Choose a lesson</source>
        <translation>Lektion wählen</translation>
    </message>
    <message>
        <source>Limit: $limit</source>
        <translation>Grenze: $limit</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Ihr Name</translation>
    </message>
    <message>
        <source>Type your name</source>
        <translation>Geben Sie Ihren Namen ein</translation>
    </message>
    <message>
        <source>Names on this computer</source>
        <translation>Namen auf diesem Rechner</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Without a name</source>
        <translation>Ohne Namen</translation>
    </message>
    <message>
        <source>Your results are kept under your name, on this computer only.</source>
        <translation>Ihre Ergebnisse werden unter Ihrem Namen gespeichert, nur auf diesem Rechner.</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Your lessons</source>
        <translation>Ihre Lektionen</translation>
    </message>
    <message>
        <source>Reading the records…</source>
        <translation>Ergebnisse werden gelesen…</translation>
    </message>
    <message>
        <source>Lessons passed: $passed of $all</source>
        <translation>Bestandene Lektionen: $passed von $all</translation>
    </message>
    <message>
        <source>What to repeat</source>
        <translation>Zu wiederholen</translation>
    </message>
    <message>
        <source>Your commonest mistakes</source>
        <translation>Ihre häufigsten Fehler</translation>
    </message>
    <message>
        <source>Best: $best. Last: $last. Attempts: $number.</source>
        <translation>Bestes Ergebnis: $best. Zuletzt: $last. Versuche: $number.</translation>
    </message>
    <message>
        <source>Class r&amp;ecords…</source>
        <translation>&amp;Klassenbuch…</translation>
    </message>
    <message>
        <source>Attempts just made without a name: $number. Are they yours?</source>
        <translation>Versuche, die eben ohne Namen gefahren wurden: $number. Sind es Ihre?</translation>
    </message>
    <message>
        <source>They are mine</source>
        <translation>Es sind meine</translation>
    </message>
    <message>
        <source>Your attempt is not in the class records yet, and will be tried again. $cause</source>
        <translation>Ihr Versuch steht noch nicht im Klassenbuch; das Speichern wird wiederholt. $cause</translation>
    </message>
    <message>
        <source>Your attempt is now in the class records.</source>
        <translation>Ihr Versuch steht jetzt im Klassenbuch.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>$name: $measured, and the limit is $limit.</source>
        <translation>$name: $measured, die Grenze ist $limit.</translation>
    </message>
    <message>
        <source>at $speed km/h</source>
        <translation>bei $speed km/h</translation>
    </message>
    <message>
        <source>0 to $within m short of $place</source>
        <translation>0 bis $within m vor $place</translation>
    </message>
    <message>
        <source>no stop</source>
        <translation>kein Halt</translation>
    </message>
    <message>
        <source>$distance m short</source>
        <translation>$distance m davor</translation>
    </message>
    <message>
        <source>The train comes to a stand $distance m short of the mark</source>
        <translation>Der Zug hält $distance m vor dem Halteplatz</translation>
    </message>
    <message>
        <source>$distance m beyond</source>
        <translation>$distance m dahinter</translation>
    </message>
    <message>
        <source>The train comes to a stand $distance m beyond the mark</source>
        <translation>Der Zug hält $distance m hinter dem Halteplatz</translation>
    </message>
    <message>
        <source>The time ran out before this task was done: $task</source>
        <translation>Die Zeit lief ab, bevor diese Aufgabe erledigt war: $task</translation>
    </message>
    <message>
        <source>This task was not done: $task</source>
        <translation>Diese Aufgabe wurde nicht erledigt: $task</translation>
    </message>
    <message>
        <source>The train did not come to a stand at the mark</source>
        <translation>Der Zug hat nicht am Halteplatz gehalten</translation>
    </message>
    <message>
        <source>$what. This happened $count times in a row.</source>
        <translation>$what. Das geschah $count-mal hintereinander.</translation>
    </message>
    <message>
        <source>$request. You let it wait for $seconds s.</source>
        <translation>$request. Sie haben $seconds s damit gewartet.</translation>
    </message>
    <message>
        <source>met</source>
        <translation>erfüllt</translation>
    </message>
    <message>
        <source>not met</source>
        <translation>nicht erfüllt</translation>
    </message>
    <message>
        <source>not yet met</source>
        <translation>noch nicht erfüllt</translation>
    </message>
    <message>
        <source>met after going back</source>
        <translation>nach Zurückspulen erfüllt</translation>
    </message>
    <message>
        <source>Debrief: $title</source>
        <translation>Auswertung: $title</translation>
    </message>
    <message>
        <source>After $time min, at $place and $speed km/h</source>
        <translation>Nach $time min, in $place bei $speed km/h</translation>
    </message>
    <message>
        <source>On the task side of the window, press “$button” under this mistake. It begins $seconds s earlier.</source>
        <translation>Drücken Sie im Aufgabenbereich des Fensters unter diesem Fehler „$button“. Die Fahrt beginnt $seconds s früher.</translation>
    </message>
    <message>
        <source>Leave exam mode first.</source>
        <translation>Verlassen Sie zuerst den Prüfungsmodus.</translation>
    </message>
    <message>
        <source>All mistakes are listed once you end or give up.</source>
        <translation>Alle Fehler werden aufgeführt, sobald Sie fertig sind oder aufgeben.</translation>
    </message>
    <message>
        <source>Trainee</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>the automatic driver</source>
        <translation>der automatische Fahrer</translation>
    </message>
    <message>
        <source>no name chosen</source>
        <translation>kein Name gewählt</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Strecke</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Exam</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Rewinds</source>
        <translation>Zurückgespult</translation>
    </message>
    <message>
        <source>Hints shown</source>
        <translation>Gezeigte Hinweise</translation>
    </message>
    <message>
        <source>Pauses</source>
        <translation>Pausen</translation>
    </message>
    <message>
        <source>Highest time factor</source>
        <translation>Höchster Zeitfaktor</translation>
    </message>
    <message>
        <source>Changes by a trainer</source>
        <translation>Eingriffe des Ausbilders</translation>
    </message>
    <message>
        <source>not done</source>
        <translation>nicht erledigt</translation>
    </message>
    <message>
        <source>done after $time min</source>
        <translation>erledigt nach $time min</translation>
    </message>
    <message>
        <source>not applicable</source>
        <translation>entfällt</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>fehlgeschlagen</translation>
    </message>
    <message>
        <source>Try again from just before</source>
        <translation>Kurz davor neu ansetzen</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Bestanden</translation>
    </message>
    <message>
        <source>Practised, not passed</source>
        <translation>Geübt, nicht bestanden</translation>
    </message>
    <message>
        <source>Not passed</source>
        <translation>Nicht bestanden</translation>
    </message>
    <message>
        <source>Given up</source>
        <translation>Aufgegeben</translation>
    </message>
    <message>
        <source>Not finished</source>
        <translation>Nicht beendet</translation>
    </message>
    <message>
        <source>Mistakes</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>No mistake was seen.</source>
        <translation>Es wurde kein Fehler festgestellt.</translation>
    </message>
    <message>
        <source>taken back by going back in time</source>
        <translation>durch Zurückspulen zurückgenommen</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>Was geschah</translation>
    </message>
    <message>
        <source>What the rule asks</source>
        <translation>Was die Regel verlangt</translation>
    </message>
    <message>
        <source>Next time</source>
        <translation>Beim nächsten Mal</translation>
    </message>
    <message>
        <source>The view ahead at that moment</source>
        <translation>Die Streckensicht in diesem Moment</translation>
    </message>
    <message>
        <source>The DMI at that moment</source>
        <translation>Das DMI in diesem Moment</translation>
    </message>
    <message>
        <source>This command repeats the drive from its beginning, also on another day:</source>
        <translation>Dieses Kommando wiederholt die Fahrt von Anfang an, auch an einem anderen Tag:</translation>
    </message>
    <message>
        <source>Assessment</source>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>The assessment, tasks, calls and charts show the drive as it stood after going back.</source>
        <translation>Bewertung, Aufgaben, Gespräche und Diagramme zeigen die Fahrt, wie sie nach dem Zurückspulen verlief.</translation>
    </message>
    <message>
        <source>Point${#of an assessment}</source>
        <translation>Kriterium</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Aufgaben</translation>
    </message>
    <message>
        <source>Calls</source>
        <translation>Gespräche</translation>
    </message>
    <message>
        <source>There was no call.</source>
        <translation>Es gab kein Gespräch.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>the train</source>
        <translation>der Zug</translation>
    </message>
    <message>
        <source>intervention</source>
        <translation>Eingriffsgrenze</translation>
    </message>
    <message>
        <source>the on-board brakes</source>
        <translation>Zwangsbremsung</translation>
    </message>
    <message>
        <source>where to stop</source>
        <translation>Halteplatz</translation>
    </message>
    <message>
        <source>place (km)</source>
        <translation>Ort (km)</translation>
    </message>
    <message>
        <source>time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>Other key moments</source>
        <translation>Weitere wichtige Momente</translation>
    </message>
    <message>
        <source>These are the harmonised European operating rules as we read them, not a railway's rule book.</source>
        <translation>Das sind die harmonisierten europäischen Betriebsregeln, wie wir sie verstehen, nicht das Regelwerk einer Eisenbahn.</translation>
    </message>
    <message>
        <source>Made by etcs-dmi, a training and review tool for SRS 3.4.0. This page is not a certification, nor evidence of conformity or of competence for real operation.</source>
        <translation>Erstellt mit etcs-dmi, einem Werkzeug für Ausbildung und Auswertung nach SRS 3.4.0. Diese Seite ist keine Zertifizierung und kein Nachweis der Konformität oder der Befähigung für den echten Betrieb.</translation>
    </message>
    <message>
        <source>You got through, but only after going back on a mistake. To pass, drive it in one go.</source>
        <translation>Sie sind durchgekommen, aber erst nach dem Zurückspulen eines Fehlers. Zum Bestehen fahren Sie in einem Durchgang.</translation>
    </message>
    <message>
        <source>This time you got through, but the first result stands. To pass, drive it in one go.</source>
        <translation>Diesmal sind Sie durchgekommen, aber das erste Ergebnis bleibt. Zum Bestehen fahren Sie in einem Durchgang.</translation>
    </message>
    <message>
        <source>What you drive after the end is practice: the first result stands.</source>
        <translation>Was Sie nach dem Ende fahren, ist Übung: Das erste Ergebnis bleibt.</translation>
    </message>
    <message>
        <source>The train did not move, so there was nothing to assess.</source>
        <translation>Der Zug hat sich nicht bewegt, daher gab es nichts zu bewerten.</translation>
    </message>
    <message>
        <source>You are above the permitted speed. Take the power off and brake (S).</source>
        <translation>Sie fahren schneller als zulässig. Schalten Sie die Zugkraft ab und bremsen Sie (S).</translation>
    </message>
    <message>
        <source>Brake hard now (B), or the on-board will do it for you.</source>
        <translation>Bremsen Sie jetzt stark (B), sonst tut es das Fahrzeuggerät.</translation>
    </message>
    <message>
        <source>The on-board is braking. Move the lever to Brake (B) too.</source>
        <translation>Das Fahrzeuggerät bremst. Stellen Sie auch den Hebel auf Bremse (B).</translation>
    </message>
    <message>
        <source>Acknowledge: press the symbol in the flashing frame, or Space.</source>
        <translation>Quittieren Sie: Drücken Sie das Symbol im blinkenden Rahmen oder die Leertaste.</translation>
    </message>
    <message>
        <source>Press the flashing brake symbol to release the brake.</source>
        <translation>Drücken Sie das blinkende Bremssymbol, um die Bremse zu lösen.</translation>
    </message>
    <message>
        <source>Read the text in the flashing frame, and press it to acknowledge.</source>
        <translation>Lesen Sie die Textmeldung im blinkenden Rahmen und drücken Sie zum Quittieren darauf.</translation>
    </message>
    <message>
        <source>Type any driver ID, and press the input field to accept it.</source>
        <translation>Geben Sie eine beliebige Tf-Nummer ein und drücken Sie zum Übernehmen auf das Eingabefeld.</translation>
    </message>
    <message>
        <source>Choose the level, and press the input field to accept it.</source>
        <translation>Wählen Sie das Level und drücken Sie zum Übernehmen auf das Eingabefeld.</translation>
    </message>
    <message>
        <source>Compare each field with the train's sheet, type what differs, and press the field to accept it. Then press Yes under “entry complete?”.</source>
        <translation>Vergleichen Sie jedes Feld mit dem Zugdatenblatt, ändern Sie, was abweicht, und drücken Sie zum Übernehmen auf das Feld. Drücken Sie dann Ja unter „Zugdateneingabe vollständig?“.</translation>
    </message>
    <message>
        <source>If all values are those of the train's sheet, choose Yes, and press the input field to accept it.</source>
        <translation>Stimmen alle Werte mit dem Zugdatenblatt überein, wählen Sie Ja und drücken zum Übernehmen auf das Eingabefeld.</translation>
    </message>
    <message>
        <source>Type the number on the train's sheet, and press the input field to accept it.</source>
        <translation>Geben Sie die Zugnummer vom Zugdatenblatt ein und drücken Sie zum Übernehmen auf das Eingabefeld.</translation>
    </message>
    <message>
        <source>The signaller has an instruction for you. Answer “Ready” on the phone.</source>
        <translation>Der Fahrdienstleiter hat einen Befehl für Sie. Antworten Sie am Telefon „Bereit“.</translation>
    </message>
    <message>
        <source>Is the instruction for your train, and for the marker ahead? If not, press “Query”. If it is, fill in the form and press “Read back”.</source>
        <translation>Gilt der Befehl für Ihren Zug und die Halttafel vor Ihnen? Wenn nicht, drücken Sie „Rückfrage“. Wenn ja, füllen Sie den Vordruck aus und drücken „Ich wiederhole“.</translation>
    </message>
    <message>
        <source>The pointer is yellow: start braking (S), and keep it under the hook as the hook falls.</source>
        <translation>Der Zeiger ist gelb: Beginnen Sie zu bremsen (S) und halten Sie ihn unter dem sinkenden Haken.</translation>
    </message>
    <message>
        <source>The pointer is yellow, and the cruise control does not brake for that. Switch it off (V), and brake (S).</source>
        <translation>Der Zeiger ist gelb, und dafür bremst der Tempomat nicht. Schalten Sie ihn aus (V) und bremsen Sie (S).</translation>
    </message>
    <message>
        <source>The cruise control limits your speed: E raises it, Q lowers it, and V switches it off.</source>
        <translation>Der Tempomat begrenzt Ihre Geschwindigkeit: E erhöht sie, Q senkt sie, V schaltet ihn aus.</translation>
    </message>
    <message>
        <source>Do not acknowledge yet: the signaller comes first.</source>
        <translation>Quittieren Sie noch nicht: Zuerst kommt der Fahrdienstleiter.</translation>
    </message>
    <message>
        <source>Take the power off.</source>
        <translation>Schalten Sie die Zugkraft ab.</translation>
    </message>
    <message>
        <source>After an emergency stop the lever must leave Power first.</source>
        <translation>Nach einer Zwangsbremsung muss der Hebel erst aus der Stellung Fahren.</translation>
    </message>
    <message>
        <source>The pantograph is lowered.</source>
        <translation>Der Stromabnehmer ist gesenkt.</translation>
    </message>
    <message>
        <source>There is no power until you raise it (P).</source>
        <translation>Zugkraft gibt es erst, wenn Sie ihn heben (P).</translation>
    </message>
    <message>
        <source>The main switch is open.</source>
        <translation>Der Hauptschalter ist aus.</translation>
    </message>
    <message>
        <source>There is no power until you close it (M).</source>
        <translation>Zugkraft gibt es erst, wenn Sie ihn einschalten (M).</translation>
    </message>
    <message>
        <source>The signaller has an instruction for you. Stop the train (B) before you take it down.</source>
        <translation>Der Fahrdienstleiter hat einen Befehl für Sie. Halten Sie an (B), bevor Sie mitschreiben.</translation>
    </message>
    <message>
        <source>Is the instruction for your train? If not, press “Query”. If it is, fill in the form and press “Read back”.</source>
        <translation>Gilt der Befehl für Ihren Zug? Wenn nicht, drücken Sie „Rückfrage“. Wenn ja, füllen Sie den Vordruck aus und drücken „Ich wiederhole“.</translation>
    </message>
    <message>
        <source>Acknowledge: hold the symbol in the flashing frame, or Space, for 2 s, and then let go.</source>
        <translation>Quittieren Sie: Halten Sie das Symbol im blinkenden Rahmen oder die Leertaste 2 s gedrückt und lassen Sie dann los.</translation>
    </message>
    <message>
        <source>The train is tripped. Keep the lever at Brake, and wait until it stands.</source>
        <translation>Der Zug ist im Trip. Lassen Sie den Hebel auf Bremse und warten Sie den Stillstand ab.</translation>
    </message>
    <message>
        <source>The hour glass shows that the on-board is waiting for the RBC.</source>
        <translation>Die Sanduhr zeigt, dass das Fahrzeuggerät auf das RBC wartet.</translation>
    </message>
    <message>
        <source>Choose Forward (F) before you apply power (W).</source>
        <translation>Wählen Sie Vorwärts (F), bevor Sie Zugkraft aufschalten (W).</translation>
    </message>
    <message>
        <source>The lesson's time of $minutes min has run out.</source>
        <translation>Die $minutes min für diese Lektion sind abgelaufen.</translation>
    </message>
    <message>
        <source>The automatic driver was switched on</source>
        <translation>Der automatische Fahrer wurde eingeschaltet</translation>
    </message>
    <message>
        <source>You have not touched a control.</source>
        <translation>Sie haben kein Bedienelement berührt.</translation>
    </message>
    <message>
        <source>Shunting was selected without cause</source>
        <translation>Rangieren wurde ohne Grund gewählt</translation>
    </message>
    <message>
        <source>Non-Leading was selected without cause</source>
        <translation>Nicht führend wurde ohne Grund gewählt</translation>
    </message>
    <message>
        <source>Maintain Shunting was selected without cause</source>
        <translation>Rangieren beibehalten wurde ohne Grund gewählt</translation>
    </message>
    <message>
        <source>The on-board was isolated</source>
        <translation>Das Fahrzeuggerät wurde mit dem Störschalter abgeschaltet</translation>
    </message>
    <message>
        <source>The on-board was switched off</source>
        <translation>Das Fahrzeuggerät wurde ausgeschaltet</translation>
    </message>
    <message>
        <source>The mode or level is to be acknowledged</source>
        <translation>Betriebsart oder Level ist zu quittieren</translation>
    </message>
    <message>
        <source>The brake release is to be acknowledged</source>
        <translation>Das Lösen der Bremse ist zu quittieren</translation>
    </message>
    <message>
        <source>The text is to be acknowledged</source>
        <translation>Die Textmeldung ist zu quittieren</translation>
    </message>
    <message>
        <source>The on-board commands the brake</source>
        <translation>Das Fahrzeuggerät löst eine Zwangsbremsung aus</translation>
    </message>
    <message>
        <source>The train comes to a stand</source>
        <translation>Der Zug kommt zum Stillstand</translation>
    </message>
    <message>
        <source>$excess km/h above the release speed of $allowed km/h</source>
        <translation>$excess km/h über der Entlassungsgeschwindigkeit von $allowed km/h</translation>
    </message>
    <message>
        <source>$excess km/h above the permitted speed of $allowed km/h</source>
        <translation>$excess km/h über der zulässigen Geschwindigkeit von $allowed km/h</translation>
    </message>
    <message>
        <source>another program has locked the file</source>
        <translation>ein anderes Programm hat die Datei gesperrt</translation>
    </message>
    <message>
        <source>the file or its folder is read-only</source>
        <translation>die Datei oder ihr Ordner ist schreibgeschützt</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>der Datenträger ist voll</translation>
    </message>
    <message>
        <source>the file cannot be opened</source>
        <translation>die Datei lässt sich nicht öffnen</translation>
    </message>
    <message>
        <source>the disk is full or has a fault</source>
        <translation>der Datenträger ist voll oder defekt</translation>
    </message>
    <message>
        <source>it is damaged</source>
        <translation>sie ist beschädigt</translation>
    </message>
    <message>
        <source>it is not a database</source>
        <translation>sie ist keine Datenbank</translation>
    </message>
    <message>
        <source>it is another program's database</source>
        <translation>sie ist die Datenbank eines anderen Programms</translation>
    </message>
    <message>
        <source>an attempt in it is damaged: $cause</source>
        <translation>ein Versuch darin ist beschädigt: $cause</translation>
    </message>
    <message>
        <source>$path: $cause, and it cannot be set aside ($error)</source>
        <translation>$path: $cause, und sie lässt sich nicht beiseitelegen ($error)</translation>
    </message>
    <message>
        <source>The file of the class records cannot be used: $cause. It has been set aside as $path. Attempts rescued from it: $number.</source>
        <translation>Die Datei des Klassenbuchs ist nicht nutzbar: $cause. Sie wurde als $path beiseitegelegt. Daraus gerettete Versuche: $number.</translation>
    </message>
    <message>
        <source>Practised</source>
        <translation>Geübt</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Nicht bestanden</translation>
    </message>
    <message>
        <source>You asked to go on after the trip without Instruction 2.</source>
        <translation>Sie haben nach dem Trip ohne Befehl 2 die Weiterfahrt angefordert.</translation>
    </message>
    <message>
        <source>You set off after the trip without an instruction.</source>
        <translation>Sie sind nach dem Trip ohne Befehl angefahren.</translation>
    </message>
    <message>
        <source>You acknowledged Staff Responsible without an authority.</source>
        <translation>Sie haben SR ohne Zustimmung zur Fahrt quittiert.</translation>
    </message>
    <message>
        <source>You selected Override, but your instruction is not for this place.</source>
        <translation>Sie haben Override gewählt, aber Ihr Befehl gilt nicht für diese Stelle.</translation>
    </message>
    <message>
        <source>You selected Override without Instruction 1 or 7.</source>
        <translation>Sie haben Override ohne Befehl 1 oder 7 gewählt.</translation>
    </message>
    <message>
        <source>You passed the end of your authority, and were tripped.</source>
        <translation>Sie sind am Ende Ihrer Fahrterlaubnis vorbeigefahren und haben einen Trip ausgelöst.</translation>
    </message>
    <message>
        <source>You passed the open crossing at $place without Instruction 8.</source>
        <translation>Sie haben den offenen Bahnübergang in $place ohne Befehl 8 befahren.</translation>
    </message>
    <message>
        <source>You passed $marker, which no instruction named.</source>
        <translation>Sie sind an $marker vorbeigefahren, ohne dass ein Befehl es erlaubte.</translation>
    </message>
    <message>
        <source>You took an instruction down at $speed km/h.</source>
        <translation>Sie haben bei $speed km/h einen Befehl mitgeschrieben.</translation>
    </message>
    <message>
        <source>You accepted an instruction that was not yours. It said “$box: $wrong”.</source>
        <translation>Sie haben einen Befehl angenommen, der nicht für Sie galt. Darin stand „$box: $wrong“.</translation>
    </message>
    <message>
        <source>You ran on while the signaller had an instruction for you.</source>
        <translation>Sie sind weitergefahren, obwohl der Fahrdienstleiter einen Befehl für Sie hatte.</translation>
    </message>
    <message>
        <source>You moved while Instruction 3 held you.</source>
        <translation>Sie sind gefahren, obwohl Befehl 3 galt.</translation>
    </message>
    <message>
        <source>You entered $entered, and your train is $wanted.</source>
        <translation>Sie haben $entered eingegeben, Ihr Zug ist aber $wanted.</translation>
    </message>
    <message>
        <source>$name: you validated $entered, and the sheet says $wanted.</source>
        <translation>$name: Sie haben $entered bestätigt, im Zugdatenblatt steht $wanted.</translation>
    </message>
    <message>
        <source>You did not tell the signaller: “$report”</source>
        <translation>Sie haben dem Fahrdienstleiter nicht gemeldet: „$report“</translation>
    </message>
    <message>
        <source>The level did not change at $place, and you ran on.</source>
        <translation>Das Level hat in $place nicht gewechselt, und Sie sind weitergefahren.</translation>
    </message>
    <message>
        <source>You ran at $speed km/h where Instruction $number allowed $limit km/h.</source>
        <translation>Sie sind $speed km/h gefahren, wo Befehl $number nur $limit km/h erlaubte.</translation>
    </message>
    <message>
        <source>You ran at $speed km/h where a board allowed $limit km/h.</source>
        <translation>Sie sind $speed km/h gefahren, wo eine Tafel nur $limit km/h erlaubte.</translation>
    </message>
    <message>
        <source>At $speed km/h you needed $needed m to stop, and could see $sight m.</source>
        <translation>Bei $speed km/h brauchten Sie $needed m zum Anhalten und konnten $sight m weit sehen.</translation>
    </message>
    <message>
        <source>You confirmed, but the track was not free up to the next marker.</source>
        <translation>Sie haben bestätigt, aber das Gleis war nicht bis zur nächsten Halttafel frei.</translation>
    </message>
    <message>
        <source>You confirmed $distance m of track, and could see $sight m.</source>
        <translation>Sie haben $distance m Gleis als frei bestätigt und konnten $sight m weit sehen.</translation>
    </message>
    <message>
        <source>The on-board stopped the train, and you did not brake.</source>
        <translation>Das Fahrzeuggerät hat den Zug angehalten, und Sie haben nicht mitgebremst.</translation>
    </message>
    <message>
        <source>You acknowledged the trip, and left the train unbraked.</source>
        <translation>Sie haben den Trip quittiert und den Zug ungebremst gelassen.</translation>
    </message>
    <message>
        <source>You released the brake without securing the train.</source>
        <translation>Sie haben die Bremse gelöst, ohne den Zug zu sichern.</translation>
    </message>
    <message>
        <source>The pantograph was raised where it had to be down.</source>
        <translation>Der Stromabnehmer war gehoben, wo er gesenkt sein musste.</translation>
    </message>
    <message>
        <source>The main switch was closed where it had to be open.</source>
        <translation>Der Hauptschalter war eingeschaltet, wo er aus sein musste.</translation>
    </message>
    <message>
        <source>The air intakes were open where they had to be closed.</source>
        <translation>Die Luftklappen waren offen, wo sie geschlossen sein mussten.</translation>
    </message>
    <message>
        <source>You did not sound the horn at $place.</source>
        <translation>Sie haben in $place nicht gepfiffen.</translation>
    </message>
    <message>
        <source>You stopped in a non-stopping area.</source>
        <translation>Sie haben in einem Halteverbotsbereich gehalten.</translation>
    </message>
    <message>
        <source>You stood in the tunnel, and not wholly in its safe area.</source>
        <translation>Sie standen im Tunnel, aber nicht mit dem ganzen Zug im Haltebereich.</translation>
    </message>
    <message>
        <source>Rule $number: $title</source>
        <translation>Regel $number: $title</translation>
    </message>
    <message>
        <source>Stop markers</source>
        <translation>ETCS-Halttafeln</translation>
    </message>
    <message>
        <source>Without a movement authority you stop at every stop marker, unless Instruction 1 or 7 names it.</source>
        <translation>Ohne Fahrterlaubnis halten Sie vor jeder Halttafel, außer Befehl 1 oder 7 nennt sie.</translation>
    </message>
    <message>
        <source>Stop before the marker and call the signaller. Compare its name with the instruction on your desk.</source>
        <translation>Halten Sie vor der Halttafel und rufen Sie den Fahrdienstleiter an. Vergleichen Sie ihre Bezeichnung mit dem Befehl auf Ihrem Pult.</translation>
    </message>
    <message>
        <source>End of authority</source>
        <translation>Ende der Fahrterlaubnis</translation>
    </message>
    <message>
        <source>You stop before the end of your authority. Below the release speed the on-board leaves that to you.</source>
        <translation>Sie halten vor dem Ende Ihrer Fahrterlaubnis. Unter der Entlassungsgeschwindigkeit überlässt das Fahrzeuggerät das Ihnen.</translation>
    </message>
    <message>
        <source>Brake early, creep for the last 100 m, and stop with the signal or marker still in view.</source>
        <translation>Bremsen Sie früh, fahren Sie die letzten 100 m ganz langsam und halten Sie so, dass Sie Signal oder Halttafel noch sehen.</translation>
    </message>
    <message>
        <source>Speed boards</source>
        <translation>Geschwindigkeitstafeln</translation>
    </message>
    <message>
        <source>Boards by the line bind you too. Where a board and the display differ, the lower speed holds.</source>
        <translation>Auch die Tafeln an der Strecke gelten für Sie. Weichen Tafel und Anzeige ab, gilt die niedrigere Geschwindigkeit.</translation>
    </message>
    <message>
        <source>Keep looking out. Brake for the board, and report it if the display does not show the restriction.</source>
        <translation>Beobachten Sie die Strecke. Bremsen Sie für die Tafel und melden Sie es, wenn die Beschränkung in der Anzeige fehlt.</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Zugnummer</translation>
    </message>
    <message>
        <source>You enter the running number of your train, as the signaller knows you by it.</source>
        <translation>Sie geben die Nummer Ihres Zuges ein, denn unter ihr kennt Sie der Fahrdienstleiter.</translation>
    </message>
    <message>
        <source>Read the number from the train's sheet. Correct it in the Main window before you select Start.</source>
        <translation>Lesen Sie die Zugnummer vom Zugdatenblatt ab. Berichtigen Sie sie im Menü, bevor Sie Start wählen.</translation>
    </message>
    <message>
        <source>When shunting is refused, or the request fails, you tell the signaller.</source>
        <translation>Wird Rangieren abgelehnt oder schlägt die Anfrage fehl, verständigen Sie den Fahrdienstleiter.</translation>
    </message>
    <message>
        <source>Stay at a stand, and call before you try anything else.</source>
        <translation>Bleiben Sie stehen und rufen Sie an, bevor Sie etwas anderes versuchen.</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Zugdaten</translation>
    </message>
    <message>
        <source>The data that you validate must describe your train. The braking curves are built on them.</source>
        <translation>Die Daten, die Sie bestätigen, müssen zu Ihrem Zug passen. Auf ihnen beruhen die Bremskurven.</translation>
    </message>
    <message>
        <source>Compare each field with the train's sheet, also those that the on-board proposes.</source>
        <translation>Vergleichen Sie jedes Feld mit dem Zugdatenblatt, auch die Vorschläge des Fahrzeuggeräts.</translation>
    </message>
    <message>
        <source>Authority for Staff Responsible</source>
        <translation>Zustimmung zur Fahrt in SR</translation>
    </message>
    <message>
        <source>You need an authority before you acknowledge Staff Responsible: a signal at proceed, or Instruction 7.</source>
        <translation>Bevor Sie SR quittieren, brauchen Sie eine Zustimmung zur Fahrt: ein Fahrt zeigendes Signal oder Befehl 7.</translation>
    </message>
    <message>
        <source>Leave the symbol flashing. Call the signaller, take down Instruction 7, and acknowledge only then.</source>
        <translation>Lassen Sie das Symbol blinken. Rufen Sie den Fahrdienstleiter an, schreiben Sie Befehl 7 mit und quittieren Sie erst dann.</translation>
    </message>
    <message>
        <source>Track ahead free</source>
        <translation>Gleis voraus frei</translation>
    </message>
    <message>
        <source>You confirm only if you can see that the track is free up to the next signal or marker.</source>
        <translation>Sie bestätigen nur, wenn Sie sehen, dass das Gleis bis zum nächsten Signal oder zur nächsten Halttafel frei ist.</translation>
    </message>
    <message>
        <source>Draw up until you see the marker and all the track before it. If in doubt, do not confirm.</source>
        <translation>Rücken Sie vor, bis Sie die Halttafel und das ganze Gleis davor sehen. Bestätigen Sie im Zweifel nicht.</translation>
    </message>
    <message>
        <source>The pantograph is lowered before such a section, and stays down until the section ends.</source>
        <translation>Der Stromabnehmer wird vor einem solchen Abschnitt gesenkt und bleibt es bis zu dessen Ende.</translation>
    </message>
    <message>
        <source>Lower it (P) as soon as the symbol or the board tells you, and coast through.</source>
        <translation>Senken Sie ihn (P), sobald Symbol oder Tafel es verlangen, und rollen Sie durch.</translation>
    </message>
    <message>
        <source>The main switch is opened before a neutral section, and stays open until the section ends.</source>
        <translation>Der Hauptschalter wird vor einer Schutzstrecke ausgeschaltet und bleibt es bis zu ihrem Ende.</translation>
    </message>
    <message>
        <source>Open it (M) as soon as the symbol or the board tells you, and coast through.</source>
        <translation>Schalten Sie ihn aus (M), sobald Symbol oder Tafel es verlangen, und rollen Sie durch.</translation>
    </message>
    <message>
        <source>Non-stopping area</source>
        <translation>Halteverbotsbereich</translation>
    </message>
    <message>
        <source>You avoid stopping in such an area, because help is hard to bring there.</source>
        <translation>Sie vermeiden in einem solchen Bereich jeden Halt, denn Hilfe kommt dort schwer hin.</translation>
    </message>
    <message>
        <source>Stop before the area, or run through it and stop once the whole train is clear.</source>
        <translation>Halten Sie vor dem Bereich, oder fahren Sie durch und halten Sie erst, wenn der ganze Zug ihn verlassen hat.</translation>
    </message>
    <message>
        <source>Air intakes</source>
        <translation>Luftklappen</translation>
    </message>
    <message>
        <source>The air intakes are closed before such a section, and stay closed in it.</source>
        <translation>Die Luftklappen werden vor einem solchen Abschnitt geschlossen und bleiben darin zu.</translation>
    </message>
    <message>
        <source>Close them as soon as the symbol appears, and open them when the next symbol allows it.</source>
        <translation>Schließen Sie sie, sobald das Symbol erscheint, und öffnen Sie sie, wenn das nächste Symbol es erlaubt.</translation>
    </message>
    <message>
        <source>You sound the horn where the symbol, a board or an instruction calls for it.</source>
        <translation>Sie pfeifen, wo das Symbol, eine Tafel oder ein Befehl es verlangt.</translation>
    </message>
    <message>
        <source>Hold the horn (H) for a second or two as soon as you are told to.</source>
        <translation>Pfeifen Sie (H) ein bis zwei Sekunden, sobald Sie den Auftrag erhalten.</translation>
    </message>
    <message>
        <source>If you select Slippery rail of your own accord, you tell the signaller.</source>
        <translation>Wählen Sie von sich aus „Geringer Reibwert“, verständigen Sie den Fahrdienstleiter.</translation>
    </message>
    <message>
        <source>Call as soon as you can, so that other trains are warned.</source>
        <translation>Rufen Sie so bald wie möglich an, damit andere Züge gewarnt werden.</translation>
    </message>
    <message>
        <source>Order to stay at a stand</source>
        <translation>Befehl zum Stehenbleiben</translation>
    </message>
    <message>
        <source>Instruction 3 holds you whatever the display allows, until Instruction 4, 1, 2 or 7 lifts it.</source>
        <translation>Befehl 3 hält Sie fest, was auch immer die Anzeige erlaubt, bis Befehl 4, 1, 2 oder 7 ihn aufhebt.</translation>
    </message>
    <message>
        <source>Keep the brake on while the instruction lies on your desk.</source>
        <translation>Lassen Sie die Bremse angelegt, solange der Befehl auf Ihrem Pult liegt.</translation>
    </message>
    <message>
        <source>Safe area</source>
        <translation>Haltebereich im Tunnel</translation>
    </message>
    <message>
        <source>If you must stop in a tunnel, you stop with the whole train in a safe area.</source>
        <translation>Müssen Sie im Tunnel halten, dann mit dem ganzen Zug in einem sicheren Haltebereich.</translation>
    </message>
    <message>
        <source>Press the tunnel symbol to see the distance to the area, and allow for the length of your train.</source>
        <translation>Drücken Sie das Tunnelsymbol, um die Entfernung zum Haltebereich zu sehen, und rechnen Sie Ihre Zuglänge ein.</translation>
    </message>
    <message>
        <source>Once you have reversed and come to a stand, you report to the signaller.</source>
        <translation>Stehen Sie nach dem Zurücksetzen wieder, melden Sie sich beim Fahrdienstleiter.</translation>
    </message>
    <message>
        <source>Call before you close the desk.</source>
        <translation>Rufen Sie an, bevor Sie das Pult abrüsten.</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Unzulässige Bewegung</translation>
    </message>
    <message>
        <source>You secure the train before you acknowledge, or it will roll again.</source>
        <translation>Sie sichern den Zug, bevor Sie quittieren, sonst rollt er wieder.</translation>
    </message>
    <message>
        <source>Move the lever to Brake (B) first, and then press the flashing brake symbol.</source>
        <translation>Stellen Sie erst den Hebel auf Bremse (B) und drücken Sie dann das blinkende Bremssymbol.</translation>
    </message>
    <message>
        <source>You stop with the service brake, and tell the signaller.</source>
        <translation>Sie halten mit der Betriebsbremse an und verständigen den Fahrdienstleiter.</translation>
    </message>
    <message>
        <source>Do not run on to the place that does not fit your train. Stop, call, and do as you are told.</source>
        <translation>Fahren Sie nicht bis zu der Stelle, für die Ihr Zug ungeeignet ist. Halten Sie an, rufen Sie an und folgen Sie den Anweisungen.</translation>
    </message>
    <message>
        <source>Authority for Override</source>
        <translation>Erlaubnis für Override</translation>
    </message>
    <message>
        <source>Only the signaller can let you pass an end of authority, with Instruction 1 or 7.</source>
        <translation>Die Vorbeifahrt am Ende der Fahrterlaubnis kann nur der Fahrdienstleiter erlauben, mit Befehl 1 oder 7.</translation>
    </message>
    <message>
        <source>Stay at a stand and call. Select Override only once you have read the instruction back.</source>
        <translation>Bleiben Sie stehen und rufen Sie an. Wählen Sie Override erst, wenn Sie den Befehl wiederholt haben.</translation>
    </message>
    <message>
        <source>The unexpected at the start</source>
        <translation>Unerwartetes beim Startlauf</translation>
    </message>
    <message>
        <source>If your train is rejected, or Shunting is offered in place of an authority, you tell the signaller.</source>
        <translation>Wird Ihr Zug abgewiesen oder Rangieren statt einer Fahrterlaubnis angeboten, verständigen Sie den Fahrdienstleiter.</translation>
    </message>
    <message>
        <source>Call first. Acknowledge only what the signaller has confirmed.</source>
        <translation>Rufen Sie zuerst an. Quittieren Sie nur, was der Fahrdienstleiter bestätigt hat.</translation>
    </message>
    <message>
        <source>Authority after a trip</source>
        <translation>Erlaubnis nach einem Trip</translation>
    </message>
    <message>
        <source>After a trip you assume a danger. You go on only with the signaller's Instruction 2.</source>
        <translation>Nach einem Trip gehen Sie von einer Gefahr aus. Sie fahren nur mit Befehl 2 des Fahrdienstleiters weiter.</translation>
    </message>
    <message>
        <source>Acknowledge the trip, keep the brake on, and call. Select Start once you have read the instruction back.</source>
        <translation>Quittieren Sie den Trip, lassen Sie die Bremse angelegt und rufen Sie an. Wählen Sie Start, wenn Sie den Befehl wiederholt haben.</translation>
    </message>
    <message>
        <source>You tell the signaller of a trackside malfunction, also if the train is not braked.</source>
        <translation>Eine Störung der Streckenausrüstung melden Sie dem Fahrdienstleiter, auch wenn der Zug nicht gebremst wird.</translation>
    </message>
    <message>
        <source>Read each text as it appears, and call at once.</source>
        <translation>Lesen Sie jede Textmeldung sofort und rufen Sie gleich an.</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Bahnübergang nicht gesichert</translation>
    </message>
    <message>
        <source>You pass a faulty level crossing only when you have been authorised, with Instruction 8.</source>
        <translation>Einen gestörten Bahnübergang befahren Sie nur mit Erlaubnis, also mit Befehl 8.</translation>
    </message>
    <message>
        <source>Stop before the crossing and call. Then sound the horn, and pass it if it is clear.</source>
        <translation>Halten Sie vor dem Bahnübergang und rufen Sie an. Pfeifen Sie dann und befahren Sie ihn, wenn er frei ist.</translation>
    </message>
    <message>
        <source>You tell the signaller of a balise read error, also if a new authority comes.</source>
        <translation>Einen Balisenlesefehler melden Sie dem Fahrdienstleiter, auch wenn eine neue Fahrterlaubnis kommt.</translation>
    </message>
    <message>
        <source>Call once the train stands, before you set off again.</source>
        <translation>Rufen Sie im Stillstand an, bevor Sie wieder anfahren.</translation>
    </message>
    <message>
        <source>Failed level transition</source>
        <translation>Gestörter Levelwechsel</translation>
    </message>
    <message>
        <source>If the level does not change at the board, you tell the signaller, and change it by hand at a stand.</source>
        <translation>Wechselt das Level an der Tafel nicht, verständigen Sie den Fahrdienstleiter und wechseln es im Stillstand von Hand.</translation>
    </message>
    <message>
        <source>Look at the level symbol as you pass each level board.</source>
        <translation>Sehen Sie an jeder Leveltafel auf das Levelsymbol.</translation>
    </message>
    <message>
        <source>You tell the signaller of a communication error, also if a new authority comes.</source>
        <translation>Einen Verbindungsfehler melden Sie dem Fahrdienstleiter, auch wenn eine neue Fahrterlaubnis kommt.</translation>
    </message>
    <message>
        <source>Radio failure</source>
        <translation>Funkausfall</translation>
    </message>
    <message>
        <source>You check the level and the radio data. If there is still no connection, you tell the signaller.</source>
        <translation>Sie prüfen Level und Funkdaten. Besteht weiter keine Verbindung, verständigen Sie den Fahrdienstleiter.</translation>
    </message>
    <message>
        <source>Do not wait for the radio for long. Check the data, and call.</source>
        <translation>Warten Sie nicht lange auf den Funk. Prüfen Sie die Daten und rufen Sie an.</translation>
    </message>
    <message>
        <source>System failure</source>
        <translation>Systemfehler</translation>
    </message>
    <message>
        <source>You report a failure of the on-board, and go on only when the signaller allows it.</source>
        <translation>Sie melden eine Störung des Fahrzeuggeräts und fahren erst weiter, wenn der Fahrdienstleiter es erlaubt.</translation>
    </message>
    <message>
        <source>Call, also if the on-board works again after you have switched it off and on.</source>
        <translation>Rufen Sie an, auch wenn das Fahrzeuggerät nach dem Aus- und Einschalten wieder arbeitet.</translation>
    </message>
    <message>
        <source>Running on sight</source>
        <translation>Fahren auf Sicht</translation>
    </message>
    <message>
        <source>On sight you must be able to stop within the track that you see to be free.</source>
        <translation>Auf Sicht müssen Sie in dem Gleisstück anhalten können, das Sie als frei erkennen.</translation>
    </message>
    <message>
        <source>The display gives the highest speed, not a safe one. Slow down in fog, and brake as soon as you see something.</source>
        <translation>Die Anzeige nennt die höchste Geschwindigkeit, nicht die sichere. Fahren Sie bei Nebel langsamer und bremsen Sie, sobald Sie etwas sehen.</translation>
    </message>
    <message>
        <source>Collision</source>
        <translation>Aufprall</translation>
    </message>
    <message>
        <source>You stop short of any vehicle or obstacle. The on-board knows nothing of them.</source>
        <translation>Sie halten vor jedem Fahrzeug und jedem Hindernis. Das Fahrzeuggerät weiß von ihnen nichts.</translation>
    </message>
    <message>
        <source>Look out of the window, and keep to a speed from which you can stop in what you see.</source>
        <translation>Sehen Sie hinaus und fahren Sie nur so schnell, dass Sie auf Sichtweite anhalten können.</translation>
    </message>
    <message>
        <source>Supporting the brake</source>
        <translation>Mitbremsen</translation>
    </message>
    <message>
        <source>When the on-board stops your train, you brake too. Its own brake is released at the stand.</source>
        <translation>Hält das Fahrzeuggerät Ihren Zug an, bremsen Sie mit. Seine Bremse löst im Stillstand.</translation>
    </message>
    <message>
        <source>Move the lever to Brake (B) as soon as the brake symbol appears, and leave it there.</source>
        <translation>Stellen Sie den Hebel auf Bremse (B), sobald das Bremssymbol erscheint, und lassen Sie ihn dort.</translation>
    </message>
    <message>
        <source>Answering the signaller</source>
        <translation>Dem Fahrdienstleiter antworten</translation>
    </message>
    <message>
        <source>A call about safety comes before all else. The instruction may concern the track just ahead.</source>
        <translation>Ein Anruf, der die Sicherheit betrifft, geht allem vor. Der Befehl kann das Gleis direkt vor Ihnen betreffen.</translation>
    </message>
    <message>
        <source>Stop at the first place where you may, and take the instruction down.</source>
        <translation>Halten Sie an der ersten Stelle, an der Sie halten dürfen, und nehmen Sie den Befehl auf.</translation>
    </message>
    <message>
        <source>Speed of an instruction</source>
        <translation>Geschwindigkeit nach Befehl</translation>
    </message>
    <message>
        <source>An instruction ranks above the display, and the lowest speed holds. The on-board does not supervise it.</source>
        <translation>Ein Befehl hat Vorrang vor der Anzeige, und die niedrigste Geschwindigkeit gilt. Das Fahrzeuggerät überwacht ihn nicht.</translation>
    </message>
    <message>
        <source>Keep the instruction in view, and its speed until the whole train has left the stretch.</source>
        <translation>Behalten Sie den Befehl im Blick und halten Sie seine Geschwindigkeit ein, bis der ganze Zug den Abschnitt verlassen hat.</translation>
    </message>
    <message>
        <source>Checking an instruction</source>
        <translation>Prüfen eines Befehls</translation>
    </message>
    <message>
        <source>Before you accept an instruction, you check that it is for your train and your place.</source>
        <translation>Bevor Sie einen Befehl annehmen, prüfen Sie, ob er für Ihren Zug und Ihren Standort gilt.</translation>
    </message>
    <message>
        <source>Compare the number with the train's sheet, and the marker with the one ahead. Query any difference.</source>
        <translation>Vergleichen Sie die Zugnummer mit dem Zugdatenblatt und die Halttafel mit der vor Ihnen. Fragen Sie bei jeder Abweichung zurück.</translation>
    </message>
    <message>
        <source>Writing at a stand</source>
        <translation>Mitschreiben im Stillstand</translation>
    </message>
    <message>
        <source>You take an instruction down at a stand, so that your eyes can leave the line.</source>
        <translation>Einen Befehl schreiben Sie im Stillstand mit, denn dabei sehen Sie nicht auf die Strecke.</translation>
    </message>
    <message>
        <source>Stop first. The signaller waits for you.</source>
        <translation>Halten Sie zuerst an. Der Fahrdienstleiter wartet auf Sie.</translation>
    </message>
    <message>
        <source>Overspeed</source>
        <translation>Zu hohe Geschwindigkeit</translation>
    </message>
    <message>
        <source>You keep to the permitted speed that the display shows.</source>
        <translation>Sie halten die angezeigte zulässige Geschwindigkeit ein.</translation>
    </message>
    <message>
        <source>Stay a little under the hook, and begin to brake as soon as the pointer turns yellow.</source>
        <translation>Bleiben Sie knapp unter dem Haken und bremsen Sie, sobald der Zeiger gelb wird.</translation>
    </message>
    <message>
        <source>Brake interventions</source>
        <translation>Zwangsbremsungen</translation>
    </message>
    <message>
        <source>You act on what the display shows, so that the on-board need not brake for you.</source>
        <translation>Sie handeln nach der Anzeige, damit das Fahrzeuggerät nicht für Sie bremsen muss.</translation>
    </message>
    <message>
        <source>Take the first sound or change of colour as your cue. Do not wait for the warning.</source>
        <translation>Reagieren Sie auf den ersten Ton oder Farbwechsel. Warten Sie nicht auf die Warnung.</translation>
    </message>
    <message>
        <source>Time to acknowledge</source>
        <translation>Zeit bis zum Quittieren</translation>
    </message>
    <message>
        <source>You acknowledge promptly what the display asks you to.</source>
        <translation>Sie quittieren zügig, was die Anzeige verlangt.</translation>
    </message>
    <message>
        <source>At the sound, look for the flashing frame, read what it says, and press it or Space.</source>
        <translation>Suchen Sie beim Ton den blinkenden Rahmen, lesen Sie ihn und drücken Sie darauf oder auf die Leertaste.</translation>
    </message>
    <message>
        <source>Stopping accuracy</source>
        <translation>Haltegenauigkeit</translation>
    </message>
    <message>
        <source>You draw up close to the place where you must stop, but not beyond it.</source>
        <translation>Sie fahren dicht an den Halteplatz heran, aber nicht darüber hinaus.</translation>
    </message>
    <message>
        <source>Slow down to a walking pace first. If you stand short, draw up.</source>
        <translation>Bremsen Sie zuerst auf Schrittgeschwindigkeit. Stehen Sie zu früh, rücken Sie vor.</translation>
    </message>
    <message>
        <source>Wrong actions</source>
        <translation>Fehlhandlungen</translation>
    </message>
    <message>
        <source>You do nothing that the situation does not call for.</source>
        <translation>Sie tun nichts, was die Lage nicht verlangt.</translation>
    </message>
    <message>
        <source>Read the briefing again, and look at what the display showed at that moment.</source>
        <translation>Lesen Sie die Einweisung noch einmal und sehen Sie sich die Anzeige in jenem Moment an.</translation>
    </message>
    <message>
        <source>Task not done</source>
        <translation>Aufgabe nicht erledigt</translation>
    </message>
    <message>
        <source>A lesson is passed only when each of its tasks was seen to be done.</source>
        <translation>Eine Lektion ist nur bestanden, wenn jede ihrer Aufgaben erkennbar erledigt wurde.</translation>
    </message>
    <message>
        <source>Do the tasks in their order, with the hints on. “Show me” lets you watch them being done.</source>
        <translation>Erledigen Sie die Aufgaben der Reihe nach, mit eingeschalteten Hinweisen. Mit „Vorführen“ können Sie dabei zusehen.</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Zugart</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Bremshundertstel</translation>
    </message>
    <message>
        <source>Maximum speed</source>
        <translation>Höchstgeschwindigkeit</translation>
    </message>
    <message>
        <source>Axle load category</source>
        <translation>Achslastkategorie</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Druckdicht</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Lichtraumprofil</translation>
    </message>
</context>
</TS>
