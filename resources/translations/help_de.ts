<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made. No railway has approved this wording. -->
<TS version="2.1" language="de_DE">
<context>
    <name></name>
    <message>
        <source>Shunting</source>
        <translation>Rangieren</translation>
    </message>
    <message>
        <source>move either way at shunting speed; you answer for the movement.</source>
        <translation>Fahrt in beide Richtungen mit Rangiergeschwindigkeit; Sie verantworten die Bewegung.</translation>
    </message>
    <message>
        <source>Trip</source>
        <translation>Trip</translation>
    </message>
    <message>
        <source>the emergency brake stops the train. Acknowledge at standstill.</source>
        <translation>die Zwangsbremsung hält den Zug an. Quittieren Sie im Stillstand.</translation>
    </message>
    <message>
        <source>Post Trip</source>
        <translation>Nach Trip</translation>
    </message>
    <message>
        <source>the trip is acknowledged. You may reverse a little, or press Start.</source>
        <translation>der Trip ist quittiert. Sie können ein Stück zurücksetzen oder Start drücken.</translation>
    </message>
    <message>
        <source>On Sight</source>
        <translation>Fahrt auf Sicht</translation>
    </message>
    <message>
        <source>the track ahead may be occupied; be ready to stop short of any obstacle.</source>
        <translation>das Gleis voraus kann besetzt sein; Sie müssen vor jedem Hindernis anhalten können.</translation>
    </message>
    <message>
        <source>Staff Responsible</source>
        <translation>Fahrt in Personalverantwortung</translation>
    </message>
    <message>
        <source>no movement authority; drive on the signaller's permission.</source>
        <translation>keine Fahrterlaubnis; Sie fahren mit Zustimmung des Fahrdienstleiters.</translation>
    </message>
    <message>
        <source>Full Supervision</source>
        <translation>Vollüberwachung</translation>
    </message>
    <message>
        <source>ETCS knows the train and the line, and supervises speed and distance.</source>
        <translation>ETCS kennt Zug und Strecke und überwacht Geschwindigkeit und Weg.</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Nicht führend</translation>
    </message>
    <message>
        <source>another engine leads; this one supervises nothing.</source>
        <translation>ein anderes Triebfahrzeug führt; dieses überwacht nichts.</translation>
    </message>
    <message>
        <source>Stand By</source>
        <translation>Bereitschaft</translation>
    </message>
    <message>
        <source>no mission has begun, and the train is held at standstill.</source>
        <translation>keine Fahrt hat begonnen, und der Zug wird im Stillstand gehalten.</translation>
    </message>
    <message>
        <source>Reversing</source>
        <translation>Rückwärtsfahrt</translation>
    </message>
    <message>
        <source>drive backwards from this cab, within a set speed and distance.</source>
        <translation>fahren Sie von diesem Führerraum aus rückwärts, mit begrenzter Geschwindigkeit und Entfernung.</translation>
    </message>
    <message>
        <source>Unfitted</source>
        <translation>Nicht ausgerüstet</translation>
    </message>
    <message>
        <source>a line without ETCS. Obey the signals; only a ceiling speed is supervised.</source>
        <translation>eine Strecke ohne ETCS. Beachten Sie die Signale; nur eine Höchstgeschwindigkeit wird überwacht.</translation>
    </message>
    <message>
        <source>System Failure</source>
        <translation>Systemfehler</translation>
    </message>
    <message>
        <source>the on-board has a fault that affects safety, and applies the brake.</source>
        <translation>das Fahrzeuggerät hat einen sicherheitsrelevanten Fehler und bremst.</translation>
    </message>
    <message>
        <source>National System</source>
        <translation>Nationales System</translation>
    </message>
    <message>
        <source>a national train protection system supervises the train.</source>
        <translation>ein nationales Zugbeeinflussungssystem überwacht den Zug.</translation>
    </message>
    <message>
        <source>Limited Supervision</source>
        <translation>Teilüberwachung</translation>
    </message>
    <message>
        <source>obey the lineside signals; ETCS supervises in the background.</source>
        <translation>beachten Sie die Signale an der Strecke; ETCS überwacht im Hintergrund.</translation>
    </message>
    <message>
        <source>Level 0</source>
        <translation>Level 0</translation>
    </message>
    <message>
        <source>the line has no train protection that this train can use.</source>
        <translation>die Strecke hat keine Zugbeeinflussung, die dieser Zug nutzen kann.</translation>
    </message>
    <message>
        <source>Level NTC</source>
        <translation>Level NTC</translation>
    </message>
    <message>
        <source>the line is protected by a national system.</source>
        <translation>die Strecke ist durch ein nationales System gesichert.</translation>
    </message>
    <message>
        <source>Level 1</source>
        <translation>Level 1</translation>
    </message>
    <message>
        <source>movement authorities come from balises.</source>
        <translation>Fahrterlaubnisse kommen von Balisen.</translation>
    </message>
    <message>
        <source>Level 2</source>
        <translation>Level 2</translation>
    </message>
    <message>
        <source>movement authorities come by radio, from the RBC.</source>
        <translation>Fahrterlaubnisse kommen über Funk vom RBC.</translation>
    </message>
    <message>
        <source>Level 3</source>
        <translation>Level 3</translation>
    </message>
    <message>
        <source>as level 2, and the train itself reports that it is complete.</source>
        <translation>wie Level 2, und der Zug meldet selbst, dass er vollständig ist.</translation>
    </message>
    <message>
        <source>Pantograph lowered: the train is in a section to be passed with the pantograph down.</source>
        <translation>Stromabnehmer gesenkt: der Zug ist in einem Abschnitt, der mit gesenktem Stromabnehmer zu befahren ist.</translation>
    </message>
    <message>
        <source>Lower pantograph: it must be down before the section ahead.</source>
        <translation>Stromabnehmer senken: er muss vor dem Abschnitt voraus gesenkt sein.</translation>
    </message>
    <message>
        <source>Raise pantograph: the lowered section ends.</source>
        <translation>Stromabnehmer heben: der Senkabschnitt endet.</translation>
    </message>
    <message>
        <source>Neutral section: the main switch must be open through it.</source>
        <translation>Schutzstrecke: der Hauptschalter muss darin ausgeschaltet sein.</translation>
    </message>
    <message>
        <source>End of neutral section: the main switch may be closed again.</source>
        <translation>Ende der Schutzstrecke: der Hauptschalter darf wieder eingeschaltet werden.</translation>
    </message>
    <message>
        <source>Non stopping area: avoid stopping there, as on a bridge or in a tunnel.</source>
        <translation>Halteverbotsbereich: vermeiden Sie dort einen Halt, etwa auf einer Brücke oder im Tunnel.</translation>
    </message>
    <message>
        <source>Radio hole: no radio cover is expected, so silence from the RBC causes no reaction.</source>
        <translation>Funkloch: es wird kein Empfang erwartet, daher bleibt ein Schweigen des RBC ohne Reaktion.</translation>
    </message>
    <message>
        <source>No magnetic shoe brake: it must not be used in this section.</source>
        <translation>Keine Magnetschienenbremse: sie darf in diesem Abschnitt nicht benutzt werden.</translation>
    </message>
    <message>
        <source>No eddy current brake: it must not be used in this section.</source>
        <translation>Keine Wirbelstrombremse: sie darf in diesem Abschnitt nicht benutzt werden.</translation>
    </message>
    <message>
        <source>No regenerative brake: it must not be used in this section.</source>
        <translation>Keine Nutzbremse: sie darf in diesem Abschnitt nicht benutzt werden.</translation>
    </message>
    <message>
        <source>Close air intake: the train must be airtight in this section.</source>
        <translation>Luftklappen schließen: der Zug muss in diesem Abschnitt druckdicht sein.</translation>
    </message>
    <message>
        <source>Open air intake: the airtight section ends.</source>
        <translation>Luftklappen öffnen: der druckdicht zu befahrende Abschnitt endet.</translation>
    </message>
    <message>
        <source>Change of traction: the line is not electrified from there.</source>
        <translation>Systemwechsel: die Strecke ist ab dort nicht elektrifiziert.</translation>
    </message>
    <message>
        <source>Change of traction: to AC 25 kV 50 Hz.</source>
        <translation>Systemwechsel: auf AC 25 kV 50 Hz.</translation>
    </message>
    <message>
        <source>Change of traction: to AC 15 kV 16.7 Hz.</source>
        <translation>Systemwechsel: auf AC 15 kV 16,7 Hz.</translation>
    </message>
    <message>
        <source>Change of traction: to DC 3 kV.</source>
        <translation>Systemwechsel: auf DC 3 kV.</translation>
    </message>
    <message>
        <source>Change of traction: to DC 1.5 kV.</source>
        <translation>Systemwechsel: auf DC 1,5 kV.</translation>
    </message>
    <message>
        <source>Change of traction: to DC 600/750 V.</source>
        <translation>Systemwechsel: auf DC 600/750 V.</translation>
    </message>
    <message>
        <source>Sound horn: the line asks for a warning there.</source>
        <translation>Pfeifen: die Strecke verlangt dort ein Achtungssignal.</translation>
    </message>
    <message>
        <source>Grey: you need do nothing.</source>
        <translation>Grau: Sie brauchen nichts zu tun.</translation>
    </message>
    <message>
        <source>Yellow: you must act.</source>
        <translation>Gelb: Sie müssen handeln.</translation>
    </message>
    <message>
        <source>$name ahead: $meaning</source>
        <translation>$name voraus: $meaning</translation>
    </message>
    <message>
        <source>Acknowledge $name: $meaning</source>
        <translation>$name quittieren: $meaning</translation>
    </message>
    <message>
        <source>Override: for a short time and distance, passing the end of authority does not trip the train.</source>
        <translation>Override: für kurze Zeit und Entfernung löst die Vorbeifahrt am Ende der Fahrterlaubnis keinen Trip aus.</translation>
    </message>
    <message>
        <source>Brake intervention: ETCS commands the service brake or the emergency brake.</source>
        <translation>Zwangsbremsung: ETCS steuert die Betriebsbremse oder die Schnellbremse an.</translation>
    </message>
    <message>
        <source>Slippery rail: braking curves allow for reduced adhesion.</source>
        <translation>Geringer Reibwert: die Bremskurven berücksichtigen den verminderten Reibwert.</translation>
    </message>
    <message>
        <source>Radio connection up: there is a safe connection with the trackside.</source>
        <translation>Funkverbindung besteht: es gibt eine sichere Verbindung zur Strecke.</translation>
    </message>
    <message>
        <source>Radio connection lost: the connection is lost, or could not be set up.</source>
        <translation>Funkverbindung verloren: die Verbindung ist abgebrochen oder kam nicht zustande.</translation>
    </message>
    <message>
        <source>Hour glass: the on-board is waiting for the RBC or the radio network.</source>
        <translation>Sanduhr: das Fahrzeuggerät wartet auf das RBC oder das Funknetz.</translation>
    </message>
    <message>
        <source>Reversing permitted: select reverse to be offered the Reversing mode.</source>
        <translation>Rückwärtsfahrt erlaubt: wählen Sie Rückwärts, dann wird die Betriebsart Rückwärtsfahrt angeboten.</translation>
    </message>
    <message>
        <source>Tunnel stopping area: in an emergency, this is a place to stop. Touch to hide it.</source>
        <translation>Haltebereich im Tunnel: im Notfall ist hier anzuhalten. Zum Ausblenden berühren.</translation>
    </message>
    <message>
        <source>Tunnel stopping area ahead: the number is its distance in metres. Touch to hide it.</source>
        <translation>Haltebereich im Tunnel voraus: die Zahl ist seine Entfernung in Metern. Zum Ausblenden berühren.</translation>
    </message>
    <message>
        <source>Speed increase: the speed limit rises there.</source>
        <translation>Geschwindigkeitserhöhung: die zulässige Geschwindigkeit steigt dort.</translation>
    </message>
    <message>
        <source>Speed decrease: the speed limit falls there.</source>
        <translation>Geschwindigkeitsverringerung: die zulässige Geschwindigkeit sinkt dort.</translation>
    </message>
    <message>
        <source>Stop: the train must stand before this point.</source>
        <translation>Halt: der Zug muss vor dieser Stelle stehen.</translation>
    </message>
    <message>
        <source>Next target: the yellow line shows where you must begin to brake for this speed.</source>
        <translation>Nächstes Ziel: die gelbe Linie zeigt, wo Sie beginnen müssen, auf diese Geschwindigkeit zu bremsen.</translation>
    </message>
    <message>
        <source>Limits: shows or hides the speed and distance limits.</source>
        <translation>Grenzwerte: blendet die Geschwindigkeits- und Entfernungsgrenzen ein oder aus.</translation>
    </message>
    <message>
        <source>Acknowledge: confirms what is in the other flashing frame. Key Space.</source>
        <translation>Quittieren: bestätigt, was im anderen blinkenden Rahmen steht. Leertaste.</translation>
    </message>
    <message>
        <source>Track ahead free?: the RBC asks you to confirm that the track is clear to the next section.</source>
        <translation>Gleis voraus frei?: das RBC bittet Sie zu bestätigen, dass das Gleis bis zum nächsten Abschnitt frei ist.</translation>
    </message>
    <message>
        <source>Geographical position: touch to show the track kilometre.</source>
        <translation>Geografische Position: berühren Sie sie, um den Streckenkilometer zu sehen.</translation>
    </message>
    <message>
        <source>Tunnel stopping area known: touch to show it.</source>
        <translation>Haltebereich im Tunnel bekannt: zum Einblenden berühren.</translation>
    </message>
    <message>
        <source>Level crossing not protected: approach it with caution, at the supervised speed.</source>
        <translation>Bahnübergang nicht gesichert: nähern Sie sich vorsichtig, mit der überwachten Geschwindigkeit.</translation>
    </message>
    <message>
        <source>Lowest supervised speed: the lowest speed within the movement authority, in km/h.</source>
        <translation>Niedrigste überwachte Geschwindigkeit: die niedrigste Geschwindigkeit innerhalb der Fahrterlaubnis, in km/h.</translation>
    </message>
    <message>
        <source>Main: opens the menu that starts a mission, changes its data or selects shunting. Key F1.</source>
        <translation>Menü: hier starten Sie eine Fahrt, ändern ihre Daten oder wählen Rangieren. Taste F1.</translation>
    </message>
    <message>
        <source>Override: opens the menu for passing an end of authority with permission. Key F2.</source>
        <translation>Override: öffnet das Menü für die erlaubte Vorbeifahrt am Ende der Fahrterlaubnis. Taste F2.</translation>
    </message>
    <message>
        <source>Data view: shows the data that the on-board holds. Key F3.</source>
        <translation>Daten: zeigt die Daten, die das Fahrzeuggerät gespeichert hat. Taste F3.</translation>
    </message>
    <message>
        <source>Special: opens the menu for adhesion, SR limits and train integrity. Key F4.</source>
        <translation>Spezial: öffnet das Menü für Reibwert, SR-Grenzwerte und Zugintegrität. Taste F4.</translation>
    </message>
    <message>
        <source>Settings: language, volume, brightness, system version and balise covers. Key F5.</source>
        <translation>Einstellungen: Sprache, Lautstärke, Helligkeit, Systemversion und Balisenabdeckungen. Taste F5.</translation>
    </message>
    <message>
        <source>Yes: confirms to the RBC that the track ahead is free. Key Space.</source>
        <translation>Ja: bestätigt dem RBC, dass das Gleis voraus frei ist. Leertaste.</translation>
    </message>
    <message>
        <source>Geographical position: kilometre and metre. Touch to hide it.</source>
        <translation>Geografische Position: Kilometer und Meter. Zum Ausblenden berühren.</translation>
    </message>
    <message>
        <source>Tunnel stopping area: touch to show or hide it, and its distance in metres.</source>
        <translation>Haltebereich im Tunnel: berühren Sie ihn, um ihn und seine Entfernung in Metern ein- oder auszublenden.</translation>
    </message>
    <message>
        <source>Scroll up: moves the text messages by one line. Key Page Up.</source>
        <translation>Nach oben: verschiebt die Textmeldungen um eine Zeile. Taste Bild ↑.</translation>
    </message>
    <message>
        <source>Scroll down: moves the text messages by one line. Key Page Down.</source>
        <translation>Nach unten: verschiebt die Textmeldungen um eine Zeile. Taste Bild ↓.</translation>
    </message>
    <message>
        <source>Close: returns to the window before, without storing an entry. Key Esc.</source>
        <translation>Schließen: kehrt zum vorigen Fenster zurück, ohne eine Eingabe zu speichern. Taste Esc.</translation>
    </message>
    <message>
        <source>Start: asks to begin the mission. It needs valid driver, level and train data.</source>
        <translation>Start: fordert den Beginn der Fahrt an. Tf-Nummer, Level und Zugdaten müssen gültig sein.</translation>
    </message>
    <message>
        <source>Driver ID: says who is driving.</source>
        <translation>Tf-Nummer: gibt an, wer fährt.</translation>
    </message>
    <message>
        <source>Train data: length, brakes and limits of the train. Only at standstill.</source>
        <translation>Zugdaten: Länge, Bremsen und Grenzwerte des Zuges. Nur im Stillstand.</translation>
    </message>
    <message>
        <source>Level: changes the ETCS level by hand. Only at standstill.</source>
        <translation>Level: wechselt das ETCS-Level von Hand. Nur im Stillstand.</translation>
    </message>
    <message>
        <source>Train running number: the number of this train in the timetable.</source>
        <translation>Zugnummer: die Nummer dieses Zuges im Fahrplan.</translation>
    </message>
    <message>
        <source>Shunting: selects Shunting at standstill. In levels 2 and 3 the RBC must agree.</source>
        <translation>Rangieren: wählt im Stillstand die Betriebsart Rangieren. In Level 2 und 3 muss das RBC zustimmen.</translation>
    </message>
    <message>
        <source>Exit Shunting: returns to Stand By. Only at standstill.</source>
        <translation>Rangieren beenden: kehrt zur Bereitschaft zurück. Nur im Stillstand.</translation>
    </message>
    <message>
        <source>Non-Leading: for a manned engine that does not lead. Needs the train's signal.</source>
        <translation>Nicht führend: für ein besetztes Triebfahrzeug, das nicht führt. Der Zug muss es freigeben.</translation>
    </message>
    <message>
        <source>Maintain Shunting: keeps shunting when this desk is closed, to change cab.</source>
        <translation>Rangieren beibehalten: erhält das Rangieren beim Abrüsten dieses Pults, für den Führerraumwechsel.</translation>
    </message>
    <message>
        <source>Radio data: calls another RBC, or changes the radio network. Only at standstill.</source>
        <translation>Funkdaten: ruft ein anderes RBC oder wechselt das Funknetz. Nur im Stillstand.</translation>
    </message>
    <message>
        <source>EOA: lets the train pass the end of its authority, in Staff Responsible.</source>
        <translation>EOA: lässt den Zug am Ende seiner Fahrterlaubnis vorbeifahren, in Personalverantwortung.</translation>
    </message>
    <message>
        <source>Adhesion: tells the on-board that the rail is slippery, if national rules allow.</source>
        <translation>Reibwert: meldet dem Fahrzeuggerät schlüpfrige Schienen, wenn die nationalen Regeln es erlauben.</translation>
    </message>
    <message>
        <source>SR speed / distance: changes the limits of Staff Responsible. Only at standstill.</source>
        <translation>SR-Geschw. / Distanz: ändert die Grenzwerte der Fahrt in Personalverantwortung. Nur im Stillstand.</translation>
    </message>
    <message>
        <source>Train integrity: confirms to the RBC that the train is complete.</source>
        <translation>Zugintegrität: bestätigt dem RBC, dass der Zug vollständig ist.</translation>
    </message>
    <message>
        <source>Language: chooses the language of the display.</source>
        <translation>Sprache: wählt die Sprache der Anzeige.</translation>
    </message>
    <message>
        <source>Volume: sets how loud the cab's sounds are.</source>
        <translation>Lautstärke: stellt ein, wie laut die Töne im Führerraum sind.</translation>
    </message>
    <message>
        <source>Brightness: sets how bright the display is.</source>
        <translation>Helligkeit: stellt ein, wie hell die Anzeige ist.</translation>
    </message>
    <message>
        <source>System version: shows the ETCS version that the on-board now operates.</source>
        <translation>Systemversion: zeigt die ETCS-Version, mit der das Fahrzeuggerät gerade arbeitet.</translation>
    </message>
    <message>
        <source>Set VBC: makes the on-board ignore marked balises, as on a line under construction.</source>
        <translation>VBC setzen: lässt das Fahrzeuggerät markierte Balisen übergehen, etwa auf einer Strecke im Bau.</translation>
    </message>
    <message>
        <source>Remove VBC: ends a virtual balise cover.</source>
        <translation>VBC entfernen: hebt eine virtuelle Balisenabdeckung auf.</translation>
    </message>
    <message>
        <source>Contact last RBC: calls the RBC whose data is stored.</source>
        <translation>Letztes RBC anrufen: ruft das RBC, dessen Daten gespeichert sind.</translation>
    </message>
    <message>
        <source>Use short number: lets the radio network choose the RBC for this place.</source>
        <translation>Kurzwahl verwenden: lässt das Funknetz das RBC für diesen Ort wählen.</translation>
    </message>
    <message>
        <source>Enter RBC data: calls an RBC by its identity and phone number.</source>
        <translation>RBC-Daten eingeben: ruft ein RBC mit seiner Kennung und Rufnummer.</translation>
    </message>
    <message>
        <source>Radio Network ID: chooses another radio network.</source>
        <translation>Funknetz-ID: wählt ein anderes Funknetz.</translation>
    </message>
    <message>
        <source>Select type: picks a prepared set of train data.</source>
        <translation>Typ wählen: wählt einen vorbereiteten Satz von Zugdaten.</translation>
    </message>
    <message>
        <source>Enter data: enters the train data one by one.</source>
        <translation>Daten eingeben: hier geben Sie die Zugdaten einzeln ein.</translation>
    </message>
    <message>
        <source>Scale up: halves the distance that the planning area shows. Key +.</source>
        <translation>Maßstab vergrößern: halbiert die Entfernung, die die Streckenvorschau zeigt. Taste +.</translation>
    </message>
    <message>
        <source>Scale down: doubles the distance that the planning area shows. Key -.</source>
        <translation>Maßstab verkleinern: verdoppelt die Entfernung, die die Streckenvorschau zeigt. Taste -.</translation>
    </message>
    <message>
        <source>Hide planning: empties this area, until you touch it again.</source>
        <translation>Streckenvorschau ausblenden: leert diesen Bereich, bis Sie ihn wieder berühren.</translation>
    </message>
    <message>
        <source>Planning area: it is hidden. Touch to show it.</source>
        <translation>Streckenvorschau: sie ist ausgeblendet. Zum Einblenden berühren.</translation>
    </message>
    <message>
        <source>Next: turns to the next page. Key Page Down.</source>
        <translation>Weiter: blättert zur nächsten Seite. Taste Bild ↓.</translation>
    </message>
    <message>
        <source>Previous: turns to the page before. Key Page Up.</source>
        <translation>Zurück: blättert zur vorigen Seite. Taste Bild ↑.</translation>
    </message>
    <message>
        <source>Delete: removes the last character. Key Backspace.</source>
        <translation>Löschen: entfernt das letzte Zeichen. Rücktaste.</translation>
    </message>
    <message>
        <source>Up: selects the field before. Before the first field comes Yes.</source>
        <translation>Nach oben: wählt das vorige Feld. Vor dem ersten Feld kommt Ja.</translation>
    </message>
    <message>
        <source>Down: selects the next field. After the last field comes Yes.</source>
        <translation>Nach unten: wählt das nächste Feld. Nach dem letzten Feld kommt Ja.</translation>
    </message>
    <message>
        <source>More: shows further choices.</source>
        <translation>Weitere: zeigt weitere Auswahlmöglichkeiten.</translation>
    </message>
    <message>
        <source>Entry complete: ends the entry, once every field has a value. Key Ctrl+Enter.</source>
        <translation>Eingabe vollständig: beendet die Eingabe, sobald jedes Feld einen Wert hat. Tasten Strg+Eingabe.</translation>
    </message>
    <message>
        <source>Lowest supervised speed: shown here in Limited Supervision.</source>
        <translation>Niedrigste überwachte Geschwindigkeit: steht hier in der Teilüberwachung.</translation>
    </message>
    <message>
        <source>Distance to target: metres to the next lower speed or stop. The bar is full from 1000 m.</source>
        <translation>Zielentfernung: Meter bis zur nächsten niedrigeren Geschwindigkeit oder zum Halt. Ab 1000 m ist der Balken voll.</translation>
    </message>
    <message>
        <source>Adhesion: a symbol here means slippery rail.</source>
        <translation>Reibwert: ein Symbol hier bedeutet geringen Reibwert.</translation>
    </message>
    <message>
        <source>Track conditions: up to three orders, such as a neutral section or a radio hole.</source>
        <translation>Streckenbedingungen: bis zu drei Aufträge, etwa eine Schutzstrecke oder ein Funkloch.</translation>
    </message>
    <message>
        <source>Release speed: below this speed, in km/h, you may draw up to the end of the authority.</source>
        <translation>Entlassungsgeschwindigkeit: unter dieser Geschwindigkeit, in km/h, dürfen Sie an das Ende der Fahrterlaubnis heranfahren.</translation>
    </message>
    <message>
        <source>Mode: how far ETCS supervises the train.</source>
        <translation>Betriebsart: wie weit ETCS den Zug überwacht.</translation>
    </message>
    <message>
        <source>Speed area: the speed of the train and its limits.</source>
        <translation>Geschwindigkeitsanzeige: die Geschwindigkeit des Zuges und ihre Grenzen.</translation>
    </message>
    <message>
        <source>Announcements: a level ahead, or a mode or level to acknowledge.</source>
        <translation>Ankündigungen: ein Level voraus, oder eine Betriebsart oder ein Level zum Quittieren.</translation>
    </message>
    <message>
        <source>Tunnel stopping area: shown here when one is known.</source>
        <translation>Haltebereich im Tunnel: steht hier, wenn einer bekannt ist.</translation>
    </message>
    <message>
        <source>Reversing: a symbol here means that reversing is permitted.</source>
        <translation>Rückwärtsfahrt: ein Symbol hier bedeutet, dass Rückwärtsfahrt erlaubt ist.</translation>
    </message>
    <message>
        <source>Override: a symbol here means that override is active.</source>
        <translation>Override: ein Symbol hier bedeutet, dass Override wirksam ist.</translation>
    </message>
    <message>
        <source>Level: the ETCS level; empty while it is unknown.</source>
        <translation>Level: das ETCS-Level; leer, solange es unbekannt ist.</translation>
    </message>
    <message>
        <source>Brake: a symbol here means that ETCS is braking.</source>
        <translation>Bremse: ein Symbol hier bedeutet, dass ETCS bremst.</translation>
    </message>
    <message>
        <source>Radio: the state of the connection; empty without one.</source>
        <translation>Funk: der Zustand der Verbindung; ohne Verbindung leer.</translation>
    </message>
    <message>
        <source>Text messages: important ones on top in bold, the newest first.</source>
        <translation>Textmeldungen: wichtige oben und fett, die neueste zuerst.</translation>
    </message>
    <message>
        <source>Distance scale: metres ahead of the train. It is stretched near the train.</source>
        <translation>Entfernungsskala: Meter vor dem Zug. Nahe am Zug ist sie gedehnt.</translation>
    </message>
    <message>
        <source>Orders ahead: each symbol stands on the place where its order will be shown.</source>
        <translation>Aufträge voraus: jedes Symbol steht an der Stelle, an der sein Auftrag angezeigt wird.</translation>
    </message>
    <message>
        <source>Gradient: in per mille; light and + uphill, dark and - downhill.</source>
        <translation>Neigung: in Promille; hell und + ist Steigung, dunkel und - ist Gefälle.</translation>
    </message>
    <message>
        <source>Speed profile: it narrows where the limit falls. At the yellow line, prepare to brake.</source>
        <translation>Geschwindigkeitsprofil: es wird schmaler, wo die Grenze sinkt. Seien Sie an der gelben Linie bremsbereit.</translation>
    </message>
    <message>
        <source>Planning area: in Full Supervision it shows the track ahead.</source>
        <translation>Streckenvorschau: in der Vollüberwachung zeigt sie die Strecke voraus.</translation>
    </message>
    <message>
        <source>Geographical position: shown here when the trackside has given one.</source>
        <translation>Geografische Position: steht hier, wenn die Strecke eine übermittelt hat.</translation>
    </message>
    <message>
        <source>Clock: local time.</source>
        <translation>Uhr: die Ortszeit.</translation>
    </message>
    <message>
        <source>Spare area: ETCS shows nothing here.</source>
        <translation>Freier Bereich: ETCS zeigt hier nichts.</translation>
    </message>
    <message>
        <source>A menu. Dark labels are not available now; keys 1 to 9 and 0 press the buttons by their place.</source>
        <translation>Ein Menü. Dunkle Beschriftungen sind gerade nicht verfügbar; die Tasten 1 bis 9 und 0 drücken die Schaltflächen der Reihe nach.</translation>
    </message>
    <message>
        <source>Check the values, then touch the field at the top to confirm the answer in it.</source>
        <translation>Prüfen Sie die Werte und berühren Sie dann das Feld oben, um die Antwort darin zu bestätigen.</translation>
    </message>
    <message>
        <source>The data that the on-board holds. A value is shown only while it is valid.</source>
        <translation>Die Daten, die das Fahrzeuggerät gespeichert hat. Ein Wert erscheint nur, solange er gültig ist.</translation>
    </message>
    <message>
        <source>The ETCS version that the on-board now operates.</source>
        <translation>Die ETCS-Version, mit der das Fahrzeuggerät gerade arbeitet.</translation>
    </message>
    <message>
        <source>Enter a value with the keys, then touch the field itself to accept it.</source>
        <translation>Geben Sie mit den Tasten einen Wert ein und berühren Sie dann das Feld selbst, um ihn zu übernehmen.</translation>
    </message>
    <message>
        <source>Touch it to select it. Touch the selected field to accept its value.</source>
        <translation>Berühren Sie das Feld, um es zu wählen. Berühren Sie das gewählte Feld, um seinen Wert zu übernehmen.</translation>
    </message>
    <message>
        <source>Touch here to show or hide the speed and distance limits.</source>
        <translation>Berühren Sie diese Stelle, um die Geschwindigkeits- und Weggrenzen ein- oder auszublenden.</translation>
    </message>
    <message>
        <source>Touch it to acknowledge.</source>
        <translation>Zum Quittieren berühren.</translation>
    </message>
    <message>
        <source>Hard key: it does what the screen shows beside it, which is nothing now.</source>
        <translation>Feste Taste: sie tut, was der Bildschirm neben ihr zeigt, im Moment also nichts.</translation>
    </message>
    <message>
        <source>Puts its value in the selected field. Press again within 2 seconds for its letters, if any.</source>
        <translation>Setzt ihren Wert in das gewählte Feld. Für ihre Buchstaben drücken Sie innerhalb von 2 Sekunden erneut.</translation>
    </message>
    <message>
        <source>Echo texts: the values so far, white once accepted. ++++ in red is invalid, in yellow unusual.</source>
        <translation>Echotexte: die bisherigen Werte, nach der Übernahme weiß. ++++ in Rot ist ungültig, in Gelb ungewöhnlich.</translation>
    </message>
    <message>
        <source>Train speed: grey is normal, white means a target ahead, yellow means brake, orange is too fast, and red means that ETCS brakes.</source>
        <translation>Zuggeschwindigkeit: Grau ist normal, Weiß kündigt ein Ziel an, Gelb heißt bremsen, Orange ist zu schnell, und bei Rot bremst ETCS.</translation>
    </message>
    <message>
        <source>Speed limits: the hook marks the permitted speed. A white or yellow arc runs down to the target speed; an orange or red one up to where ETCS brakes. Medium grey is the release speed, or a target hook.</source>
        <translation>Geschwindigkeitsgrenzen: der Haken zeigt die zulässige Geschwindigkeit. Ein weißer oder gelber Bogen reicht hinab zur Zielgeschwindigkeit, ein oranger oder roter hinauf bis zur Zwangsbremsung. Mittelgrau ist die Entlassungsgeschwindigkeit oder ein Zielhaken.</translation>
    </message>
    <message>
        <source>Train speed: grey is normal, yellow means brake, orange is too fast, and red means that ETCS brakes. White, for a target ahead, is seen only where the railway asks for it. A white dot on the dial is the set speed of the cruise control.</source>
        <translation>Zuggeschwindigkeit: Grau ist normal, Gelb heißt bremsen, Orange ist zu schnell, und bei Rot bremst ETCS. Weiß, für ein Ziel voraus, gibt es nur, wo die Bahn es vorsieht. Ein weißer Punkt am Tacho ist die Sollgeschwindigkeit des Tempomaten.</translation>
    </message>
    <message>
        <source>Speed limits: the hook marks the permitted speed. A yellow arc runs down to the target speed; an orange or red one up to where ETCS brakes. Medium grey is the release speed, or a target hook.</source>
        <translation>Geschwindigkeitsgrenzen: der Haken zeigt die zulässige Geschwindigkeit. Ein gelber Bogen reicht hinab zur Zielgeschwindigkeit, ein oranger oder roter hinauf bis zur Zwangsbremsung. Mittelgrau ist die Entlassungsgeschwindigkeit oder ein Zielhaken.</translation>
    </message>
    <message>
        <source>Speed increase: the speed limit rises there, to the number beside it.</source>
        <translation>Geschwindigkeitserhöhung: die zulässige Geschwindigkeit steigt dort auf die Zahl daneben.</translation>
    </message>
    <message>
        <source>Speed decrease: the speed limit falls there, to the number beside it. 0 is a stop.</source>
        <translation>Geschwindigkeitsverringerung: die zulässige Geschwindigkeit sinkt dort auf die Zahl daneben. 0 bedeutet Halt.</translation>
    </message>
    <message>
        <source>Time to indication: where the railway asks for it, a white square grows in the last 14 s before you must brake. In Limited Supervision, the lowest supervised speed is shown here.</source>
        <translation>Zeit bis zur Bremsankündigung: wo die Bahn es vorsieht, wächst in den letzten 14 s, bevor Sie bremsen müssen, ein weißes Quadrat. In der Teilüberwachung steht hier die niedrigste überwachte Geschwindigkeit.</translation>
    </message>
    <message>
        <source>Speed profile: it narrows where the limit falls. At the yellow line, begin to brake. The line comes nearer when you run faster.</source>
        <translation>Geschwindigkeitsprofil: es wird schmaler, wo die Grenze sinkt. Beginnen Sie an der gelben Linie zu bremsen. Die Linie rückt näher, wenn Sie schneller fahren.</translation>
    </message>
    <message>
        <source>Planning area: it shows the track ahead in Full Supervision, and in On Sight while the limits are shown.</source>
        <translation>Streckenvorschau: sie zeigt die Strecke voraus in der Vollüberwachung, und bei Fahrt auf Sicht, solange die Grenzwerte eingeblendet sind.</translation>
    </message>
    <message>
        <source>Isolation: the on-board is cut off from the brakes and supervises nothing.</source>
        <translation>Abgeschaltet: das Fahrzeuggerät ist von den Bremsen getrennt und überwacht nichts.</translation>
    </message>
    <message>
        <source>Display off: the on-board has no power, or this desk is closed.</source>
        <translation>Anzeige aus: das Fahrzeuggerät ist stromlos, oder dieses Pult ist abgerüstet.</translation>
    </message>
    <message>
        <source>a balise group was missed, misplaced or unreadable.</source>
        <translation>eine Balisengruppe fehlte, lag falsch oder war nicht lesbar.</translation>
    </message>
    <message>
        <source>a balise sent its default telegram.</source>
        <translation>eine Balise hat ihr Default-Telegramm gesendet.</translation>
    </message>
    <message>
        <source>no message came from the RBC within the time allowed.</source>
        <translation>in der erlaubten Zeit kam keine Nachricht vom RBC.</translation>
    </message>
    <message>
        <source>speed limits are not yet known for the whole length of the train.</source>
        <translation>die Geschwindigkeitsgrenzen sind noch nicht für die ganze Zuglänge bekannt.</translation>
    </message>
    <message>
        <source>the train moved when, or in a direction in which, it must not.</source>
        <translation>der Zug hat sich unerlaubt oder in die falsche Richtung bewegt.</translation>
    </message>
    <message>
        <source>shunting is not allowed.</source>
        <translation>Rangieren ist nicht erlaubt.</translation>
    </message>
    <message>
        <source>the RBC did not answer the request for shunting.</source>
        <translation>das RBC hat die Anfrage zum Rangieren nicht beantwortet.</translation>
    </message>
    <message>
        <source>the trackside uses a system version that this on-board lacks.</source>
        <translation>die Strecke nutzt eine Systemversion, die diesem Fahrzeuggerät fehlt.</translation>
    </message>
    <message>
        <source>a source other than the driver changed them.</source>
        <translation>eine andere Quelle als der Triebfahrzeugführer hat sie geändert.</translation>
    </message>
    <message>
        <source>the RBC does not accept a train whose position it cannot confirm.</source>
        <translation>das RBC nimmt keinen Zug an, dessen Position es nicht bestätigen kann.</translation>
    </message>
    <message>
        <source>the train ran past the end of its authority.</source>
        <translation>der Zug ist über das Ende seiner Fahrterlaubnis hinausgefahren.</translation>
    </message>
    <message>
        <source>the train entered the new level without an authority.</source>
        <translation>der Zug ist ohne Fahrterlaubnis in das neue Level eingefahren.</translation>
    </message>
    <message>
        <source>the train ran further than Staff Responsible allows.</source>
        <translation>der Zug ist weiter gefahren, als in Personalverantwortung erlaubt ist.</translation>
    </message>
    <message>
        <source>the train passed a balise group that shunting must not pass.</source>
        <translation>der Zug hat eine Balisengruppe überfahren, die beim Rangieren nicht überfahren werden darf.</translation>
    </message>
    <message>
        <source>the train passed a balise group that Staff Responsible must not pass.</source>
        <translation>der Zug hat eine Balisengruppe überfahren, die in Personalverantwortung nicht überfahren werden darf.</translation>
    </message>
    <message>
        <source>the RBC ordered the train to stop.</source>
        <translation>das RBC hat dem Zug Halt geboten.</translation>
    </message>
    <message>
        <source>the train reversed further than allowed.</source>
        <translation>der Zug ist weiter zurückgefahren als erlaubt.</translation>
    </message>
    <message>
        <source>the train is outside the stored speed and gradient profiles.</source>
        <translation>der Zug ist außerhalb der gespeicherten Geschwindigkeits- und Neigungsprofile.</translation>
    </message>
    <message>
        <source>the train is too heavy for the route ahead.</source>
        <translation>der Zug ist zu schwer für den Fahrweg voraus.</translation>
    </message>
    <message>
        <source>the train is too large for the route ahead.</source>
        <translation>der Zug ist zu groß für den Fahrweg voraus.</translation>
    </message>
    <message>
        <source>the train cannot use the power supply ahead.</source>
        <translation>der Zug kann das Stromsystem voraus nicht nutzen.</translation>
    </message>
    <message>
        <source>no radio of the train is registered with a network.</source>
        <translation>kein Funkgerät des Zuges ist in einem Netz angemeldet.</translation>
    </message>
    <message>
        <source>It is not available now.</source>
        <translation>Das ist gerade nicht verfügbar.</translation>
    </message>
    <message>
        <source>Hold it for 2 seconds, then let go.</source>
        <translation>Halten Sie 2 Sekunden gedrückt und lassen Sie dann los.</translation>
    </message>
    <message>
        <source>Key $value</source>
        <translation>Taste $value</translation>
    </message>
    <message>
        <source>From $least to $most in steps of $step.</source>
        <translation>Von $least bis $most in Schritten von $step.</translation>
    </message>
    <message>
        <source>From $least to $most.</source>
        <translation>Von $least bis $most.</translation>
    </message>
    <message>
        <source>This value is unusual.</source>
        <translation>Dieser Wert ist ungewöhnlich.</translation>
    </message>
    <message>
        <source>This value is not valid: enter another.</source>
        <translation>Dieser Wert ist ungültig: Geben Sie einen anderen ein.</translation>
    </message>
    <message>
        <source>$title window</source>
        <translation>Fenster $title</translation>
    </message>
    <message>
        <source>Now $speed km/h.</source>
        <translation>Jetzt $speed km/h.</translation>
    </message>
    <message>
        <source>permitted</source>
        <translation>zulässig</translation>
    </message>
    <message>
        <source>brake intervention</source>
        <translation>Zwangsbremsung</translation>
    </message>
    <message>
        <source>target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>release</source>
        <translation>Entlassung</translation>
    </message>
    <message>
        <source>Now: $speeds.</source>
        <translation>Jetzt: $speeds.</translation>
    </message>
    <message>
        <source>Tunnel stopping area: in an emergency, this is a place to stop. F6 shows or hides it.</source>
        <translation>Haltebereich im Tunnel: im Notfall ist hier anzuhalten. F6 blendet ihn ein oder aus.</translation>
    </message>
    <message>
        <source>Geographical position: the track kilometre. F8 shows or hides it.</source>
        <translation>Geografische Position: der Streckenkilometer. F8 blendet ihn ein oder aus.</translation>
    </message>
    <message>
        <source>Planning area: this key shows or hides it.</source>
        <translation>Streckenvorschau: diese Taste blendet sie ein oder aus.</translation>
    </message>
    <message>
        <source>A menu. Press the key under a number. Dark lines are not available now.</source>
        <translation>Ein Menü. Drücken Sie die Taste unter einer Nummer. Dunkle Zeilen sind gerade nicht verfügbar.</translation>
    </message>
    <message>
        <source>Check the values, answer with F7 or F8, and accept the answer with the Enter key at the right.</source>
        <translation>Prüfen Sie die Werte, antworten Sie mit F7 oder F8 und übernehmen Sie die Antwort mit der Eingabetaste rechts.</translation>
    </message>
    <message>
        <source>Enter a value with the keys below the screen, and accept it with the Enter key at the right. If the window asks whether the entry is complete, press Up or Down until F3 says Yes.</source>
        <translation>Geben Sie einen Wert mit den Tasten unter dem Bildschirm ein und übernehmen Sie ihn mit der Eingabetaste rechts. Fragt das Fenster, ob die Eingabe vollständig ist, drücken Sie ▲ oder ▼, bis über F3 Ja steht.</translation>
    </message>
    <message>
        <source>This Enter key accepts the value of the selected field.</source>
        <translation>Diese Eingabetaste übernimmt den Wert des gewählten Feldes.</translation>
    </message>
</context>
</TS>
