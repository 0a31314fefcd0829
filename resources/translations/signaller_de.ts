<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made. No railway has approved this wording. -->
<TS version="2.1" language="de_DE">
<context>
    <name></name>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Pantograph lowered</source>
        <translation>Stromabnehmer gesenkt</translation>
    </message>
    <message>
        <source>Main switch open</source>
        <translation>Hauptschalter aus</translation>
    </message>
    <message>
        <source>On-sight exemption</source>
        <translation>Befreiung Fahrt auf Sicht</translation>
    </message>
    <message>
        <source>Form of the instruction</source>
        <translation>Befehlsvordruck</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Next box</source>
        <translation>Nächstes Feld</translation>
    </message>
    <message>
        <source>Enter does the same.</source>
        <translation>Auch mit der Eingabetaste.</translation>
    </message>
    <message>
        <source>Decimal point</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>What has been said</source>
        <translation>Gesprächsverlauf</translation>
    </message>
    <message>
        <source>Driver</source>
        <translation>Tf</translation>
    </message>
    <message>
        <source>Signaller</source>
        <translation>Fahrdienstleiter</translation>
    </message>
    <message>
        <source>Going on</source>
        <translation>Weiterfahrt</translation>
    </message>
    <message>
        <source>Ready to start</source>
        <translation>Abfahrbereit</translation>
    </message>
    <message>
        <source>Marker or end of authority</source>
        <translation>Halttafel oder EOA</translation>
    </message>
    <message>
        <source>Train tripped</source>
        <translation>Zug im Trip</translation>
    </message>
    <message>
        <source>Shunting refused</source>
        <translation>Rangieren abgelehnt</translation>
    </message>
    <message>
        <source>Shunting offered</source>
        <translation>Rangieren angeboten</translation>
    </message>
    <message>
        <source>ETCS and radio</source>
        <translation>ETCS und Funk</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Balisenlesefehler</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Verbindungsfehler</translation>
    </message>
    <message>
        <source>No radio connection</source>
        <translation>Keine Funkverbindung</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Streckenstörung</translation>
    </message>
    <message>
        <source>Level transition failed</source>
        <translation>Levelwechsel gestört</translation>
    </message>
    <message>
        <source>Train rejected</source>
        <translation>Zug abgewiesen</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Zugdaten geändert</translation>
    </message>
    <message>
        <source>On-board failed</source>
        <translation>Fahrzeuggerät gestört</translation>
    </message>
    <message>
        <source>The line</source>
        <translation>Strecke</translation>
    </message>
    <message>
        <source>Crossing not protected</source>
        <translation>BÜ nicht gesichert</translation>
    </message>
    <message>
        <source>Speed restriction missing</source>
        <translation>Langsamfahrstelle fehlt</translation>
    </message>
    <message>
        <source>Route unsuitable</source>
        <translation>Fahrweg ungeeignet</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Geringer Reibwert</translation>
    </message>
    <message>
        <source>Mayday: danger</source>
        <translation>Mayday: Gefahr</translation>
    </message>
    <message>
        <source>Fill in the three boxes first.</source>
        <translation>Füllen Sie zuerst die drei Felder aus.</translation>
    </message>
    <message>
        <source>Give the train number from your sheet.</source>
        <translation>Nennen Sie die Zugnummer vom Zugdatenblatt.</translation>
    </message>
    <message>
        <source>Say where you are.</source>
        <translation>Nennen Sie Ihren Standort.</translation>
    </message>
    <message>
        <source>Choose what to report.</source>
        <translation>Wählen Sie Ihre Meldung.</translation>
    </message>
    <message>
        <source>Your call</source>
        <translation>Ihr Anruf</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Anrufen</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Meldung</translation>
    </message>
    <message>
        <source>By the kilometre posts</source>
        <translation>Nach den Kilometertafeln</translation>
    </message>
    <message>
        <source>At a marker, signal or station</source>
        <translation>An Halttafel, Signal oder Bahnhof</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>Now press “Call”.</source>
        <translation>Drücken Sie jetzt „Anrufen“.</translation>
    </message>
    <message>
        <source>Call the signaller, or take a call</source>
        <translation>Den Fahrdienstleiter anrufen oder einen Anruf annehmen</translation>
    </message>
    <message>
        <source>Show the train's sheet, or put it away</source>
        <translation>Das Zugdatenblatt zeigen oder weglegen</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Zugdatenblatt</translation>
    </message>
    <message>
        <source>Is calling you</source>
        <translation>Ruft Sie an</translation>
    </message>
    <message>
        <source>Is on the line</source>
        <translation>Ist am Apparat</translation>
    </message>
    <message>
        <source>Has a message</source>
        <translation>Hat eine Mitteilung</translation>
    </message>
    <message>
        <source>Train $train</source>
        <translation>Zug $train</translation>
    </message>
    <message>
        <source>Papers on the desk</source>
        <translation>Unterlagen auf dem Pult</translation>
    </message>
    <message>
        <source>Next stop marker or signal:</source>
        <translation>Nächste Halttafel oder nächstes Signal:</translation>
    </message>
    <message>
        <source>Instruction $number: $title</source>
        <translation>Befehl $number: $title</translation>
    </message>
    <message>
        <source>Train $train, identifier $identifier</source>
        <translation>Zug $train, Kennung $identifier</translation>
    </message>
    <message>
        <source>Sheet of train $train</source>
        <translation>Zugdatenblatt Zug $train</translation>
    </message>
    <message>
        <source>Close the phone</source>
        <translation>Telefon schließen</translation>
    </message>
    <message>
        <source>Back to the controls. A call goes on.</source>
        <translation>Zurück zum Pult. Ein Gespräch bleibt bestehen.</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Telefon</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Bereit</translation>
    </message>
    <message>
        <source>You stand, and are ready to write.</source>
        <translation>Sie stehen und sind schreibbereit.</translation>
    </message>
    <message>
        <source>Say again</source>
        <translation>Wiederholen Sie</translation>
    </message>
    <message>
        <source>Ask to hear it once more.</source>
        <translation>Bitten Sie, es noch einmal zu hören.</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>Rückfrage</translation>
    </message>
    <message>
        <source>It is not for your train, or not for where you are.</source>
        <translation>Es gilt nicht für Ihren Zug oder nicht für Ihren Standort.</translation>
    </message>
    <message>
        <source>Hang up</source>
        <translation>Auflegen</translation>
    </message>
    <message>
        <source>End the call without an instruction.</source>
        <translation>Das Gespräch ohne Befehl beenden.</translation>
    </message>
    <message>
        <source>Wait for the signaller's answer.</source>
        <translation>Warten Sie auf die Antwort des Fahrdienstleiters.</translation>
    </message>
    <message>
        <source>Answer “Ready” once the train stands.</source>
        <translation>Antworten Sie „Bereit“, sobald der Zug steht.</translation>
    </message>
    <message>
        <source>Boxes for which nothing was dictated stay empty.</source>
        <translation>Felder, für die nichts diktiert wurde, bleiben leer.</translation>
    </message>
    <message>
        <source>Read back</source>
        <translation>Ich wiederhole</translation>
    </message>
    <message>
        <source>Repeat what you have written down.</source>
        <translation>Wiederholen Sie, was Sie mitgeschrieben haben.</translation>
    </message>
    <message>
        <source>New call</source>
        <translation>Neuer Anruf</translation>
    </message>
    <message>
        <source>Back to the controls</source>
        <translation>Zurück zum Pult</translation>
    </message>
    <message>
        <source>The pantograph has dropped: it was up in a section without wire. Raise it after the section.</source>
        <translation>Der Stromabnehmer hat sich gesenkt: Er war in einem Abschnitt ohne Fahrdraht gehoben. Heben Sie ihn nach dem Abschnitt.</translation>
    </message>
    <message>
        <source>The main switch has tripped: it was closed in a neutral section. Close it after the section.</source>
        <translation>Der Hauptschalter hat ausgelöst: Er war in einer Schutzstrecke eingeschaltet. Schalten Sie ihn danach wieder ein.</translation>
    </message>
    <message>
        <source>Radio lost</source>
        <translation>Funkausfall</translation>
    </message>
    <message>
        <source>Connections drop, and none can be set up.</source>
        <translation>Verbindungen brechen ab, und keine lässt sich aufbauen.</translation>
    </message>
    <message>
        <source>Radio delayed</source>
        <translation>Funk verzögert</translation>
    </message>
    <message>
        <source>Every message takes 10 s longer.</source>
        <translation>Jede Nachricht braucht 10 s länger.</translation>
    </message>
    <message>
        <source>Radio corrupted</source>
        <translation>Funk verfälscht</translation>
    </message>
    <message>
        <source>Messages to the train arrive with a wrong length.</source>
        <translation>Nachrichten an den Zug kommen mit falscher Länge an.</translation>
    </message>
    <message>
        <source>Silent RBC</source>
        <translation>RBC schweigt</translation>
    </message>
    <message>
        <source>The connection stays up, but nothing comes from any RBC.</source>
        <translation>Die Verbindung bleibt, aber kein RBC sendet etwas.</translation>
    </message>
    <message>
        <source>Missed balise</source>
        <translation>Balise fehlt</translation>
    </message>
    <message>
        <source>The first balise of each group is not detected.</source>
        <translation>Die erste Balise jeder Gruppe wird nicht erkannt.</translation>
    </message>
    <message>
        <source>Missed balise group</source>
        <translation>Balisengruppe fehlt</translation>
    </message>
    <message>
        <source>No balise is detected.</source>
        <translation>Keine Balise wird erkannt.</translation>
    </message>
    <message>
        <source>Corrupted balise</source>
        <translation>Balise unlesbar</translation>
    </message>
    <message>
        <source>Balises are detected, but cannot be read.</source>
        <translation>Balisen werden erkannt, lassen sich aber nicht lesen.</translation>
    </message>
    <message>
        <source>Wheel slip</source>
        <translation>Radschlupf</translation>
    </message>
    <message>
        <source>Odometry reads 8 % too much, and the confidence interval grows.</source>
        <translation>Die Wegmessung zeigt 8 % zu viel, und das Vertrauensintervall wächst.</translation>
    </message>
    <message>
        <source>Poor adhesion</source>
        <translation>Geringer Reibwert</translation>
    </message>
    <message>
        <source>Traction and brakes give 0.45 m/s² at most.</source>
        <translation>Antrieb und Bremsen erreichen höchstens 0,45 m/s².</translation>
    </message>
    <message>
        <source>Service brake failure</source>
        <translation>Betriebsbremse gestört</translation>
    </message>
    <message>
        <source>ETCS has to use the emergency brake instead.</source>
        <translation>ETCS muss stattdessen die Schnellbremse nutzen.</translation>
    </message>
    <message>
        <source>Antenna alarm</source>
        <translation>Antennenalarm</translation>
    </message>
    <message>
        <source>The balise antenna reports a malfunction, as over metal.</source>
        <translation>Die Balisenantenne meldet eine Störung, wie über Metall.</translation>
    </message>
    <message>
        <source>On-board failure</source>
        <translation>Fahrzeuggerät gestört</translation>
    </message>
    <message>
        <source>The on-board detects a fault that affects safety.</source>
        <translation>Das Fahrzeuggerät erkennt einen sicherheitsrelevanten Fehler.</translation>
    </message>
    <message>
        <source>A call is going on. Finish it, or hang up.</source>
        <translation>Ein Gespräch läuft. Führen Sie es zu Ende oder legen Sie auf.</translation>
    </message>
    <message>
        <source>Instruction $number has an empty box.</source>
        <translation>In Befehl $number ist ein Feld leer.</translation>
    </message>
    <message>
        <source>The stretch of the instruction ends before it begins.</source>
        <translation>Der Abschnitt im Befehl endet, bevor er beginnt.</translation>
    </message>
    <message>
        <source>No instruction $identifier holds.</source>
        <translation>Es gilt kein Befehl $identifier.</translation>
    </message>
    <message>
        <source>That does not fit this point of the call.</source>
        <translation>Das passt nicht an diese Stelle des Gesprächs.</translation>
    </message>
    <message>
        <source>Nothing has been dictated, so there is nothing to read back.</source>
        <translation>Es wurde nichts diktiert, also gibt es nichts zu wiederholen.</translation>
    </message>
    <message>
        <source>Pass an end of authority</source>
        <translation>Vorbeifahrt am EOA</translation>
    </message>
    <message>
        <source>Go on after a trip</source>
        <translation>Weiterfahrt nach Trip</translation>
    </message>
    <message>
        <source>Stay at a stand</source>
        <translation>Im Stillstand bleiben</translation>
    </message>
    <message>
        <source>An instruction is withdrawn</source>
        <translation>Widerruf eines Befehls</translation>
    </message>
    <message>
        <source>Run at a restricted speed</source>
        <translation>Fahrt mit verminderter Geschwindigkeit</translation>
    </message>
    <message>
        <source>Run on sight</source>
        <translation>Fahrt auf Sicht</translation>
    </message>
    <message>
        <source>Start after preparing the train</source>
        <translation>Abfahrt nach Vorbereitung des Zuges</translation>
    </message>
    <message>
        <source>Pass a faulty level crossing</source>
        <translation>Befahren eines gestörten Bahnübergangs</translation>
    </message>
    <message>
        <source>Run with restricted power supply</source>
        <translation>Fahrt mit eingeschränkter Stromversorgung</translation>
    </message>
    <message>
        <source>Instruction</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>May pass</source>
        <translation>Vorbeifahrt an</translation>
    </message>
    <message>
        <source>At or from km</source>
        <translation>In oder ab km</translation>
    </message>
    <message>
        <source>To km</source>
        <translation>Bis km</translation>
    </message>
    <message>
        <source>Highest speed</source>
        <translation>Höchstgeschw.</translation>
    </message>
    <message>
        <source>Exempt from running on sight</source>
        <translation>Von Fahrt auf Sicht befreit</translation>
    </message>
    <message>
        <source>Power supply</source>
        <translation>Stromversorgung</translation>
    </message>
    <message>
        <source>Withdraws</source>
        <translation>Widerruft</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Kennung</translation>
    </message>
    <message>
        <source>I am ready to start.</source>
        <translation>Ich bin abfahrbereit.</translation>
    </message>
    <message>
        <source>I stand at a stop marker, or at my end of authority.</source>
        <translation>Ich stehe an einer Halttafel oder am Ende meiner Fahrterlaubnis.</translation>
    </message>
    <message>
        <source>My train has been tripped.</source>
        <translation>Mein Zug ist im Trip.</translation>
    </message>
    <message>
        <source>I have a balise read error.</source>
        <translation>Ich habe einen Balisenlesefehler.</translation>
    </message>
    <message>
        <source>I have a communication error.</source>
        <translation>Ich habe einen Verbindungsfehler.</translation>
    </message>
    <message>
        <source>I get no radio connection.</source>
        <translation>Ich bekomme keine Funkverbindung.</translation>
    </message>
    <message>
        <source>I have a trackside malfunction.</source>
        <translation>Mir wird eine Störung der Streckenausrüstung angezeigt.</translation>
    </message>
    <message>
        <source>The level transition has failed.</source>
        <translation>Der Levelwechsel ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>The route is unsuitable for my train.</source>
        <translation>Der Fahrweg ist für meinen Zug ungeeignet.</translation>
    </message>
    <message>
        <source>A level crossing is not protected.</source>
        <translation>Ein Bahnübergang ist nicht gesichert.</translation>
    </message>
    <message>
        <source>A speed restriction is missing from my display.</source>
        <translation>In meiner Anzeige fehlt eine Langsamfahrstelle.</translation>
    </message>
    <message>
        <source>The rail is slippery.</source>
        <translation>Die Schienen sind schlüpfrig.</translation>
    </message>
    <message>
        <source>Shunting was refused, or not answered.</source>
        <translation>Meine Anfrage zum Rangieren wurde abgelehnt oder nicht beantwortet.</translation>
    </message>
    <message>
        <source>I am offered Shunting, which I did not expect.</source>
        <translation>Mir wird unerwartet Rangieren angeboten.</translation>
    </message>
    <message>
        <source>My train has been rejected.</source>
        <translation>Mein Zug wurde abgewiesen.</translation>
    </message>
    <message>
        <source>My train data have changed.</source>
        <translation>Meine Zugdaten haben sich geändert.</translation>
    </message>
    <message>
        <source>I am reversing, or have reversed.</source>
        <translation>Ich setze zurück oder habe zurückgesetzt.</translation>
    </message>
    <message>
        <source>My on-board has failed.</source>
        <translation>Mein Fahrzeuggerät ist gestört.</translation>
    </message>
    <message>
        <source>Mayday, mayday, mayday. There is a danger on the line.</source>
        <translation>Mayday, mayday, mayday. Gefahr auf der Strecke.</translation>
    </message>
    <message>
        <source>Carry on as your display allows.</source>
        <translation>Fahren Sie nach Ihrer Anzeige weiter.</translation>
    </message>
    <message>
        <source>Stay where you are while I look into it.</source>
        <translation>Bleiben Sie stehen, ich kläre das.</translation>
    </message>
    <message>
        <source>That is right: acknowledge it, and await my orders.</source>
        <translation>Das ist richtig: Quittieren Sie und warten Sie auf meine Anweisungen.</translation>
    </message>
    <message>
        <source>At a stand, select the right level by hand.</source>
        <translation>Wählen Sie im Stillstand das richtige Level von Hand.</translation>
    </message>
    <message>
        <source>Keep to the restriction although it is not shown. I warn the other trains.</source>
        <translation>Beachten Sie die Langsamfahrstelle auch ohne Anzeige. Ich warne die anderen Züge.</translation>
    </message>
    <message>
        <source>I warn the other trains.</source>
        <translation>Ich warne die anderen Züge.</translation>
    </message>
    <message>
        <source>The track behind you is clear. Call me whenever you have come to a stand.</source>
        <translation>Das Gleis hinter Ihnen ist frei. Melden Sie sich nach jedem Halt.</translation>
    </message>
    <message>
        <source>Say again. Over.</source>
        <translation>Wiederholen Sie. Kommen.</translation>
    </message>
    <message>
        <source>That is not for my train, or not for where I am. Over.</source>
        <translation>Das gilt nicht für meinen Zug oder nicht für meinen Standort. Kommen.</translation>
    </message>
    <message>
        <source>I call again. Out.</source>
        <translation>Ich rufe wieder an. Ende.</translation>
    </message>
    <message>
        <source>Correct. The instruction holds from now on. Out.</source>
        <translation>Richtig. Der Befehl gilt ab jetzt. Ende.</translation>
    </message>
    <message>
        <source>You are right. Error during transmission.</source>
        <translation>Sie haben recht. Fehler bei der Übermittlung.</translation>
    </message>
    <message>
        <source>I have checked: it is for your train and your place. I say again.</source>
        <translation>Ich habe es geprüft: Es gilt für Ihren Zug und Ihren Standort. Ich wiederhole.</translation>
    </message>
    <message>
        <source>Cancel procedure. The instruction named another train or marker, and you accepted it.</source>
        <translation>Verfahren abbrechen. Der Befehl nannte einen anderen Zug oder eine andere Halttafel, und Sie haben ihn angenommen.</translation>
    </message>
    <message>
        <source>That is not where I see you. Check your place, and call again.</source>
        <translation>Dort sehe ich Sie nicht. Prüfen Sie Ihren Standort und rufen Sie wieder an.</translation>
    </message>
    <message>
        <source>That does not agree with what I see. Check your display, and call again.</source>
        <translation>Das passt nicht zu dem, was ich sehe. Prüfen Sie Ihre Anzeige und rufen Sie wieder an.</translation>
    </message>
    <message>
        <source>Received. Bring your train to a stand, and call again.</source>
        <translation>Verstanden. Halten Sie an und rufen Sie wieder an.</translation>
    </message>
    <message>
        <source>Received. Acknowledge the trip once you stand, and call again.</source>
        <translation>Verstanden. Quittieren Sie den Trip im Stillstand und rufen Sie wieder an.</translation>
    </message>
    <message>
        <source>Received. I cannot let you go on yet. Stay where you are.</source>
        <translation>Verstanden. Ich kann Sie noch nicht weiterfahren lassen. Bleiben Sie stehen.</translation>
    </message>
    <message>
        <source>Received. The instruction on your desk still holds.</source>
        <translation>Verstanden. Der Befehl auf Ihrem Pult gilt weiter.</translation>
    </message>
    <message>
        <source>Received. Your signal shows proceed, so you need no instruction.</source>
        <translation>Verstanden. Ihr Signal zeigt Fahrt, Sie brauchen keinen Befehl.</translation>
    </message>
    <message>
        <source>Train $train, this is $box.</source>
        <translation>Zug $train, hier Stellwerk $box.</translation>
    </message>
    <message>
        <source>This is train $train at $place.</source>
        <translation>Hier Zug $train in $place.</translation>
    </message>
    <message>
        <source>Over.</source>
        <translation>Kommen.</translation>
    </message>
    <message>
        <source>Prepare procedure: European Instruction $number. Over.</source>
        <translation>Verfahren vorbereiten: Europäischer Befehl $number. Kommen.</translation>
    </message>
    <message>
        <source>Ready for procedure: European Instruction $number. Over.</source>
        <translation>Bereit für Verfahren: Europäischer Befehl $number. Kommen.</translation>
    </message>
    <message>
        <source>Error in: $boxes. I say again.</source>
        <translation>Fehler im Feld: $boxes. Ich wiederhole.</translation>
    </message>
    <message>
        <source>This is $box. I have no train $train. Check your number, and call again. Out.</source>
        <translation>Hier Stellwerk $box. Einen Zug $train habe ich nicht. Prüfen Sie Ihre Zugnummer und rufen Sie wieder an. Ende.</translation>
    </message>
    <message>
        <source>Out.</source>
        <translation>Ende.</translation>
    </message>
    <message>
        <source>Received.</source>
        <translation>Verstanden.</translation>
    </message>
    <message>
        <source>European Instruction $number, for train $train.</source>
        <translation>Europäischer Befehl $number für Zug $train.</translation>
    </message>
    <message>
        <source>Identifier $identifier.</source>
        <translation>Kennung $identifier.</translation>
    </message>
    <message>
        <source>Stay at a stand where you are.</source>
        <translation>Bleiben Sie an Ihrem Standort stehen.</translation>
    </message>
    <message>
        <source>Instruction $identifier is withdrawn.</source>
        <translation>Befehl $identifier ist widerrufen.</translation>
    </message>
    <message>
        <source>Keep to $speed km/h from $start to $end.</source>
        <translation>Fahren Sie höchstens $speed km/h von $start bis $end.</translation>
    </message>
    <message>
        <source>Run on sight from $start to $end.</source>
        <translation>Fahren Sie auf Sicht von $start bis $end.</translation>
    </message>
    <message>
        <source>Run with the main switch open from $start to $end.</source>
        <translation>Fahren Sie mit ausgeschaltetem Hauptschalter von $start bis $end.</translation>
    </message>
    <message>
        <source>Run with the pantograph lowered from $start to $end.</source>
        <translation>Fahren Sie mit gesenktem Stromabnehmer von $start bis $end.</translation>
    </message>
    <message>
        <source>You may pass the level crossing at $place if it is clear. Sound the horn before it.</source>
        <translation>Sie dürfen den Bahnübergang in $place befahren, wenn er frei ist. Pfeifen Sie davor.</translation>
    </message>
    <message>
        <source>You may select Start, and go on.</source>
        <translation>Sie dürfen Start wählen und weiterfahren.</translation>
    </message>
    <message>
        <source>You may start in Staff Responsible.</source>
        <translation>Sie dürfen in SR abfahren.</translation>
    </message>
    <message>
        <source>You may pass the end of authority at $place.</source>
        <translation>Sie dürfen am Ende der Fahrterlaubnis in $place vorbeifahren.</translation>
    </message>
    <message>
        <source>You may pass $marker.</source>
        <translation>Sie dürfen an $marker vorbeifahren.</translation>
    </message>
    <message>
        <source>Keep to $speed km/h.</source>
        <translation>Fahren Sie höchstens $speed km/h.</translation>
    </message>
    <message>
        <source>You are exempt from running on sight.</source>
        <translation>Sie sind von der Fahrt auf Sicht befreit.</translation>
    </message>
    <message>
        <source>The cruise control needs an open desk.</source>
        <translation>Für den Tempomaten muss ein Pult aufgerüstet sein.</translation>
    </message>
    <message>
        <source>The cruise control cannot be set while ETCS brakes.</source>
        <translation>Der Tempomat lässt sich nicht einstellen, solange ETCS bremst.</translation>
    </message>
    <message>
        <source>the wagons</source>
        <translation>die Wagen</translation>
    </message>
    <message>
        <source>the buffer stop</source>
        <translation>den Prellbock</translation>
    </message>
    <message>
        <source>a lorry</source>
        <translation>einen Lkw</translation>
    </message>
    <message>
        <source>less than 1 km/h</source>
        <translation>weniger als 1 km/h</translation>
    </message>
    <message>
        <source>The train hit $what at $speed, at $place.</source>
        <translation>Der Zug ist in $place mit $speed auf $what geprallt.</translation>
    </message>
    <message>
        <source>Regional train, 160 km/h</source>
        <translation>Regionalzug, 160 km/h</translation>
    </message>
    <message>
        <source>High-speed train, 300 km/h</source>
        <translation>Hochgeschwindigkeitszug, 300 km/h</translation>
    </message>
    <message>
        <source>Freight train, 100 km/h</source>
        <translation>Güterzug, 100 km/h</translation>
    </message>
</context>
</TS>
