<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made. No railway has approved this wording. -->
<TS version="2.1" language="de_DE">
<context>
    <name></name>
    <message>
        <source>Start of mission in level 1</source>
        <translation>Startlauf in Level 1</translation>
    </message>
    <message>
        <source>Wake a parked train, check its data against the sheet, and drive in Staff Responsible to the first signal.</source>
        <translation>Rüsten Sie einen abgestellten Zug auf, prüfen Sie seine Daten am Zugdatenblatt und fahren Sie in SR zum ersten Signal.</translation>
    </message>
    <message>
        <source>Your train is parked on a level 1 line with signals. Before it can move, the on-board must know the driver, the level and the train.</source>
        <translation>Ihr Zug ist an einer Level-1-Strecke mit Signalen abgestellt. Bevor er fahren kann, muss das Fahrzeuggerät den Triebfahrzeugführer, das Level und den Zug kennen.</translation>
    </message>
    <message>
        <source>The train has been re-formed, and the on-board still proposes the old data. Compare every field with the train's sheet on your desk: the braking curves are built on them.</source>
        <translation>Der Zug wurde neu gebildet, das Fahrzeuggerät schlägt aber noch die alten Daten vor. Vergleichen Sie jedes Feld mit dem Zugdatenblatt auf Ihrem Pult: Auf diesen Daten beruhen die Bremskurven.</translation>
    </message>
    <message>
        <source>In level 1 a movement authority comes from balises. You drive to them in Staff Responsible, on sight and at 40 km/h at most. Acknowledge that mode only with an authority to move. Here that is signal A1 at proceed.</source>
        <translation>In Level 1 kommt die Fahrterlaubnis von Balisen. Dorthin fahren Sie in Personalverantwortung (SR), auf Sicht und mit höchstens 40 km/h. Quittieren Sie diese Betriebsart nur mit einer Zustimmung zur Fahrt. Hier ist das die Fahrtstellung von Signal A1.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.1, 6.2, 6.4, 6.14.</source>
        <translation>Regeln: Anlage A 6.1, 6.2, 6.4, 6.14.</translation>
    </message>
    <message>
        <source>Choose “Level 1”, and press the input field to accept it.</source>
        <translation>Wählen Sie „Level 1“ und drücken Sie zum Übernehmen auf das Eingabefeld.</translation>
    </message>
    <message>
        <source>A level other than 1 was entered</source>
        <translation>Ein anderes Level als 1 wurde eingegeben</translation>
    </message>
    <message>
        <source>Open the desk.</source>
        <translation>Rüsten Sie das Pult auf.</translation>
    </message>
    <message>
        <source>Press “Desk A” among the controls, or D.</source>
        <translation>Drücken Sie „Pult A“ bei den Bedienelementen oder D.</translation>
    </message>
    <message>
        <source>Enter your driver ID, and level 1.</source>
        <translation>Geben Sie Ihre Tf-Nummer und Level 1 ein.</translation>
    </message>
    <message>
        <source>Enter and validate the train data of the sheet.</source>
        <translation>Geben Sie die Zugdaten vom Zugdatenblatt ein und bestätigen Sie sie.</translation>
    </message>
    <message>
        <source>Press “Train data” in the Main window. The proposed length is not that of your train.</source>
        <translation>Drücken Sie „Zugdaten“ im Menü. Die vorgeschlagene Länge ist nicht die Ihres Zuges.</translation>
    </message>
    <message>
        <source>Enter your train running number, and select Start.</source>
        <translation>Geben Sie Ihre Zugnummer ein und wählen Sie Start.</translation>
    </message>
    <message>
        <source>Press “Start” in the Main window. If it is grey, press “Train running number” first.</source>
        <translation>Drücken Sie „Start“ im Menü. Ist die Taste grau, drücken Sie zuerst „Zugnummer“.</translation>
    </message>
    <message>
        <source>See that signal A1 shows proceed, and acknowledge Staff Responsible.</source>
        <translation>Prüfen Sie, dass Signal A1 Fahrt zeigt, und quittieren Sie SR.</translation>
    </message>
    <message>
        <source>Drive past the signal, whose balises give you Full Supervision.</source>
        <translation>Fahren Sie am Signal vorbei. Seine Balisen bringen Sie in die Vollüberwachung.</translation>
    </message>
    <message>
        <source>Apply power (W), and coast (X) at 30 km/h. Press the speed dial to see the limit.</source>
        <translation>Schalten Sie Zugkraft auf (W) und lassen Sie bei 30 km/h rollen (X). Drücken Sie auf den Tacho, um die Grenze zu sehen.</translation>
    </message>
    <message>
        <source>Start of mission in level 2</source>
        <translation>Startlauf in Level 2</translation>
    </message>
    <message>
        <source>Connect to the RBC, ask the signaller for Instruction 7, and drive in Staff Responsible to an authority.</source>
        <translation>Verbinden Sie sich mit dem RBC, holen Sie beim Fahrdienstleiter Befehl 7 ein und fahren Sie in SR bis zur Fahrterlaubnis.</translation>
    </message>
    <message>
        <source>Your train is parked on a level 2 line without signals. Authorities come by radio from the radio block centre (RBC), so the start of mission includes connecting to it.</source>
        <translation>Ihr Zug ist an einer Level-2-Strecke ohne Signale abgestellt. Die Fahrterlaubnis kommt über Funk von der ETCS-Zentrale (RBC). Zum Startlauf gehört daher der Aufbau der Verbindung.</translation>
    </message>
    <message>
        <source>The on-board does not know where it stands, so the RBC can offer only Staff Responsible. That offer is no permission to move. Leave the symbol flashing and call the signaller, who dictates European Instruction 7. Take it down, read it back, and only then acknowledge.</source>
        <translation>Das Fahrzeuggerät kennt seinen Standort nicht, daher kann das RBC nur die Fahrt in Personalverantwortung (SR) anbieten. Dieses Angebot ist keine Zustimmung zur Fahrt. Lassen Sie das Symbol blinken und rufen Sie den Fahrdienstleiter an. Er diktiert den Europäischen Befehl 7. Schreiben Sie mit, wiederholen Sie, und quittieren Sie erst dann.</translation>
    </message>
    <message>
        <source>Drive on sight, at 40 km/h at most. At the first balises the train reports its position, and gets an authority.</source>
        <translation>Fahren Sie auf Sicht, mit höchstens 40 km/h. An den ersten Balisen meldet der Zug seine Position und erhält eine Fahrterlaubnis.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.1, 6.2, 6.4, 6.14, C1, C2.</source>
        <translation>Regeln: Anlage A 6.1, 6.2, 6.4, 6.14, C1, C2.</translation>
    </message>
    <message>
        <source>Choose “Level 2”, and press the input field to accept it.</source>
        <translation>Wählen Sie „Level 2“ und drücken Sie zum Übernehmen auf das Eingabefeld.</translation>
    </message>
    <message>
        <source>Press “Use short number”.</source>
        <translation>Drücken Sie „Kurzwahl verwenden“.</translation>
    </message>
    <message>
        <source>A level other than 2 was entered</source>
        <translation>Ein anderes Level als 2 wurde eingegeben</translation>
    </message>
    <message>
        <source>Enter your driver ID and level 2, and connect to the RBC.</source>
        <translation>Geben Sie Ihre Tf-Nummer und Level 2 ein und verbinden Sie sich mit dem RBC.</translation>
    </message>
    <message>
        <source>If the connection has failed, press “Level” in the Main window to try again.</source>
        <translation>Kam keine Verbindung zustande, drücken Sie „Level“ im Menü und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Press “Train data” in the Main window. The symbol at the left edge shows that the radio is connected.</source>
        <translation>Drücken Sie „Zugdaten“ im Menü. Das Symbol am linken Rand zeigt, dass die Funkverbindung besteht.</translation>
    </message>
    <message>
        <source>Call the signaller, and take down Instruction 7.</source>
        <translation>Rufen Sie den Fahrdienstleiter an und schreiben Sie Befehl 7 mit.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Ready to start”.</source>
        <translation>Drücken Sie „Fahrdienstleiter“ (C) und wählen Sie „Abfahrbereit“.</translation>
    </message>
    <message>
        <source>Acknowledge Staff Responsible.</source>
        <translation>Quittieren Sie SR.</translation>
    </message>
    <message>
        <source>Drive on sight over the first balises.</source>
        <translation>Fahren Sie auf Sicht über die ersten Balisen.</translation>
    </message>
    <message>
        <source>Apply power (W), and coast (X) at 30 km/h. Without an authority you must stop at marker V2.</source>
        <translation>Schalten Sie Zugkraft auf (W) und lassen Sie bei 30 km/h rollen (X). Ohne Fahrterlaubnis müssen Sie vor Halttafel V2 halten.</translation>
    </message>
    <message>
        <source>Pass marker V2 in Full Supervision.</source>
        <translation>Fahren Sie in Vollüberwachung an Halttafel V2 vorbei.</translation>
    </message>
    <message>
        <source>Your authority now leads past the marker. Keep to 40 km/h while “Entering FS” is shown.</source>
        <translation>Ihre Fahrterlaubnis reicht jetzt über die Halttafel hinaus. Fahren Sie höchstens 40 km/h, solange „Einfahrt in FS“ angezeigt wird.</translation>
    </message>
    <message>
        <source>Approaching an end of authority</source>
        <translation>Annäherung an das Ende der Fahrterlaubnis</translation>
    </message>
    <message>
        <source>Brake along the curve to a signal at stop, and pass it under the release speed once it has cleared.</source>
        <translation>Bremsen Sie entlang der Bremskurve auf ein Halt zeigendes Signal. Zeigt es Fahrt, fahren Sie unter der Entlassungsgeschwindigkeit vorbei.</translation>
    </message>
    <message>
        <source>Your authority ends at signal S3, at ${signal in km}, which is at stop. The planning area shows that end coming nearer, and then the bar at the left counts the distance down.</source>
        <translation>Ihre Fahrterlaubnis endet am Halt zeigenden Signal S3 in ${signal in km}. In der Streckenvorschau rückt dieses Ende näher, dann zählt der Balken links die Entfernung herunter.</translation>
    </message>
    <message>
        <source>When the pointer turns yellow, brake, and keep it under the falling hook. Near the end the curve gives way to the release speed, $release. Below it the on-board no longer stops you before the signal: that is up to you.</source>
        <translation>Wird der Zeiger gelb, bremsen Sie und halten ihn unter dem sinkenden Haken. Kurz vor dem Ende geht die Bremskurve in die Entlassungsgeschwindigkeit von $release über. Darunter hält das Fahrzeuggerät Sie nicht mehr vor dem Signal an: Das ist Ihre Aufgabe.</translation>
    </message>
    <message>
        <source>Stop within 50 m of the signal. When it clears, your new authority waits in the balises at its foot. Draw up to them under the release speed.</source>
        <translation>Halten Sie höchstens 50 m vor dem Signal. Geht es auf Fahrt, liegt Ihre neue Fahrterlaubnis in den Balisen am Signal bereit. Rücken Sie unter der Entlassungsgeschwindigkeit dorthin vor.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 5.1, 6.18.</source>
        <translation>Regeln: Anlage A 5.1, 6.18.</translation>
    </message>
    <message>
        <source>Only the release speed is supervised now. Slow down to 15 km/h, and watch the signal.</source>
        <translation>Jetzt wird nur noch die Entlassungsgeschwindigkeit überwacht. Bremsen Sie auf 15 km/h und beobachten Sie das Signal.</translation>
    </message>
    <message>
        <source>Set off towards the signal.</source>
        <translation>Fahren Sie in Richtung Signal ab.</translation>
    </message>
    <message>
        <source>Apply power (W).</source>
        <translation>Schalten Sie Zugkraft auf (W).</translation>
    </message>
    <message>
        <source>Run on, and brake when the pointer turns yellow.</source>
        <translation>Fahren Sie weiter und bremsen Sie, wenn der Zeiger gelb wird.</translation>
    </message>
    <message>
        <source>Speed up to about $speed, and coast (X). Watch the end of authority come down the planning area.</source>
        <translation>Beschleunigen Sie auf etwa $speed und lassen Sie rollen (X). Verfolgen Sie in der Streckenvorschau, wie das Ende der Fahrterlaubnis näher kommt.</translation>
    </message>
    <message>
        <source>Stop within 50 m of the signal.</source>
        <translation>Halten Sie höchstens 50 m vor dem Signal.</translation>
    </message>
    <message>
        <source>Keep under the hook, and creep for the last 100 m. If you stand too far off, draw up.</source>
        <translation>Bleiben Sie unter dem Haken und fahren Sie die letzten 100 m ganz langsam. Stehen Sie zu weit weg, rücken Sie vor.</translation>
    </message>
    <message>
        <source>The signal has cleared. Pass it under the release speed.</source>
        <translation>Das Signal zeigt Fahrt. Fahren Sie unter der Entlassungsgeschwindigkeit vorbei.</translation>
    </message>
    <message>
        <source>Apply a little power (W), and coast (X) at 10 km/h until the hook rises.</source>
        <translation>Schalten Sie wenig Zugkraft auf (W) und lassen Sie bei 10 km/h rollen (X), bis der Haken steigt.</translation>
    </message>
    <message>
        <source>Trip and recovery</source>
        <translation>Trip und Weiterfahrt</translation>
    </message>
    <message>
        <source>An emergency stop trips the train. Call the signaller, and go on with Instruction 2.</source>
        <translation>Ein Nothalt löst einen Trip aus. Rufen Sie den Fahrdienstleiter an und fahren Sie mit Befehl 2 weiter.</translation>
    </message>
    <message>
        <source>You are running in level 2 when the signaller has to stop all trains. The emergency stop trips yours: the emergency brake comes on, the authority is deleted, and a text gives the reason.</source>
        <translation>Sie fahren in Level 2, als der Fahrdienstleiter alle Züge anhalten muss. Der Nothalt löst bei Ihnen einen Trip aus: Der Zug wird zwangsgebremst, die Fahrterlaubnis gelöscht, und eine Textmeldung nennt den Grund.</translation>
    </message>
    <message>
        <source>Assume that there is a danger. Put your own brake on, and acknowledge the trip once the train stands. Then call the signaller. You may select Start only when you have taken down Instruction 2 and read it back.</source>
        <translation>Gehen Sie von einer Gefahr aus. Bremsen Sie selbst mit und quittieren Sie den Trip, sobald der Zug steht. Rufen Sie dann den Fahrdienstleiter an. Start dürfen Sie erst wählen, wenn Sie Befehl 2 mitgeschrieben und wiederholt haben.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.34, 6.41.</source>
        <translation>Regeln: Anlage A 6.34, 6.41.</translation>
    </message>
    <message>
        <source>Apply the full brake (B) before you acknowledge.</source>
        <translation>Stellen Sie den Hebel auf Vollbremsung (B), bevor Sie quittieren.</translation>
    </message>
    <message>
        <source>Speed up to $speed.</source>
        <translation>Beschleunigen Sie auf $speed.</translation>
    </message>
    <message>
        <source>The train is tripped. Put your brake on, and wait for the stand.</source>
        <translation>Der Zug ist im Trip. Bremsen Sie mit und warten Sie den Stillstand ab.</translation>
    </message>
    <message>
        <source>Acknowledge the trip.</source>
        <translation>Quittieren Sie den Trip.</translation>
    </message>
    <message>
        <source>Report the trip, and take down Instruction 2.</source>
        <translation>Melden Sie den Trip und schreiben Sie Befehl 2 mit.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Train tripped”.</source>
        <translation>Drücken Sie „Fahrdienstleiter“ (C) und wählen Sie „Zug im Trip“.</translation>
    </message>
    <message>
        <source>Ask for a new authority.</source>
        <translation>Fordern Sie eine neue Fahrterlaubnis an.</translation>
    </message>
    <message>
        <source>Press Main, and then Start. Keep the brake on until the mode changes.</source>
        <translation>Drücken Sie Menü, dann Start. Lassen Sie die Bremse angelegt, bis die Betriebsart wechselt.</translation>
    </message>
    <message>
        <source>Get under way, up to 30 km/h.</source>
        <translation>Fahren Sie an und beschleunigen Sie auf 30 km/h.</translation>
    </message>
    <message>
        <source>You may move again. Apply power (W).</source>
        <translation>Sie dürfen wieder fahren. Schalten Sie Zugkraft auf (W).</translation>
    </message>
    <message>
        <source>Ask the RBC for Shunting, move the train up to a marker, and leave the mode again.</source>
        <translation>Fordern Sie beim RBC Rangieren an, ziehen Sie bis zu einer Halttafel vor und beenden Sie die Betriebsart wieder.</translation>
    </message>
    <message>
        <source>Your train stands in Stand By, connected to the RBC. You have agreed a shunting movement with the signaller: forward to marker Y1, to free the platform. The marker is the limit of shunting, and its balises trip a train that passes it. Wagons stand just beyond.</source>
        <translation>Ihr Zug steht in Bereitschaft und ist mit dem RBC verbunden. Mit dem Fahrdienstleiter haben Sie eine Rangierfahrt vereinbart: vorwärts bis Halttafel Y1, um den Bahnsteig zu räumen. Die Halttafel ist die Rangiergrenze; ihre Balisen lösen bei einer Vorbeifahrt einen Trip aus. Dicht dahinter stehen Wagen.</translation>
    </message>
    <message>
        <source>In level 2 the RBC must grant Shunting. The on-board then ends the radio session, and supervises only a ceiling, here $ceiling. There is no authority and no braking curve, so where you stop is up to you.</source>
        <translation>In Level 2 muss das RBC das Rangieren erlauben. Das Fahrzeuggerät baut dann die Funkverbindung ab und überwacht nur eine Höchstgeschwindigkeit, hier $ceiling. Es gibt weder Fahrterlaubnis noch Bremskurve: Wo Sie halten, liegt bei Ihnen.</translation>
    </message>
    <message>
        <source>Stop within 30 m of the marker. Leave Shunting as soon as the movement is over.</source>
        <translation>Halten Sie höchstens 30 m vor der Halttafel. Beenden Sie das Rangieren gleich nach der Rangierfahrt.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.3.</source>
        <translation>Regeln: Anlage A 6.3.</translation>
    </message>
    <message>
        <source>Select Shunting.</source>
        <translation>Wählen Sie Rangieren.</translation>
    </message>
    <message>
        <source>In the Main window, hold “Shunting” for 2 s, and then let go.</source>
        <translation>Halten Sie „Rangieren“ im Menü 2 s gedrückt und lassen Sie dann los.</translation>
    </message>
    <message>
        <source>Move up, and stop within 30 m of marker Y1.</source>
        <translation>Ziehen Sie vor und halten Sie höchstens 30 m vor Halttafel Y1.</translation>
    </message>
    <message>
        <source>Run at 20 km/h, and creep at 10 km/h for the last 80 m. If you stand too far off, draw up.</source>
        <translation>Fahren Sie 20 km/h, auf den letzten 80 m nur 10 km/h. Stehen Sie zu weit weg, rücken Sie vor.</translation>
    </message>
    <message>
        <source>Leave Shunting.</source>
        <translation>Beenden Sie das Rangieren.</translation>
    </message>
    <message>
        <source>Press Main. Hold “Exit Shunting” for 2 s, and then let go.</source>
        <translation>Drücken Sie Menü. Halten Sie „Rangieren beenden“ 2 s gedrückt und lassen Sie dann los.</translation>
    </message>
    <message>
        <source>Acknowledge On Sight, suit your speed to the fog, and stop short of wagons that the on-board knows nothing of.</source>
        <translation>Quittieren Sie Fahrt auf Sicht, passen Sie die Geschwindigkeit dem Nebel an und halten Sie vor Wagen, von denen das Fahrzeuggerät nichts weiß.</translation>
    </message>
    <message>
        <source>You are to join wagons that stand somewhere along the platform at Kiln Wharf. From ${area in km} your authority is on sight, at 40 km/h at most. Shortly before, once you are slow enough, the On Sight symbol flashes. By acknowledging it you take over the lookout.</source>
        <translation>Sie sollen an Wagen heranfahren, die irgendwo am Bahnsteig in Kiln Wharf stehen. Ab ${area in km} gilt Ihre Fahrterlaubnis auf Sicht, mit höchstens 40 km/h. Kurz davor blinkt das Symbol für Fahrt auf Sicht, sobald Sie langsam genug sind. Mit dem Quittieren übernehmen Sie die Beobachtung des Gleises.</translation>
    </message>
    <message>
        <source>On sight you must be able to stop within the track that you see to be free. The display gives the highest speed, not a safe one. From the start of the platform the fog is thick, and you see only $fog: run at 20 km/h there.</source>
        <translation>Auf Sicht müssen Sie in dem Gleisstück anhalten können, das Sie als frei erkennen. Die Anzeige nennt die höchste Geschwindigkeit, nicht die sichere. Ab dem Bahnsteiganfang ist der Nebel dicht, Sie sehen nur $fog weit: Fahren Sie dort 20 km/h.</translation>
    </message>
    <message>
        <source>Stop within 40 m of the wagons.</source>
        <translation>Halten Sie höchstens 40 m vor den Wagen.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.13, B2.9.</source>
        <translation>Regeln: Anlage A 6.13, B2.9.</translation>
    </message>
    <message>
        <source>Set off towards Kiln Wharf.</source>
        <translation>Fahren Sie in Richtung Kiln Wharf ab.</translation>
    </message>
    <message>
        <source>Be under 40 km/h before ${area in km}, and acknowledge On Sight.</source>
        <translation>Bremsen Sie vor ${area in km} unter 40 km/h und quittieren Sie Fahrt auf Sicht.</translation>
    </message>
    <message>
        <source>Run at up to $speed. Brake (S) to 30 km/h when the pointer turns yellow, and the symbol appears.</source>
        <translation>Fahren Sie höchstens $speed. Wird der Zeiger gelb, bremsen Sie (S) auf 30 km/h; dann erscheint das Symbol.</translation>
    </message>
    <message>
        <source>Run on sight to the platform, where the fog thickens.</source>
        <translation>Fahren Sie auf Sicht zum Bahnsteig. Dort wird der Nebel dichter.</translation>
    </message>
    <message>
        <source>Be down to 20 km/h where the platform begins, at ${platform in km}.</source>
        <translation>Am Bahnsteiganfang in ${platform in km} dürfen Sie nur noch 20 km/h fahren.</translation>
    </message>
    <message>
        <source>Keep to 20 km/h, and brake (B) as soon as you see them. If you stand too far off, draw up.</source>
        <translation>Fahren Sie höchstens 20 km/h und bremsen Sie (B), sobald Sie die Wagen sehen. Stehen Sie zu weit weg, rücken Sie vor.</translation>
    </message>
    <message>
        <source>Level transition</source>
        <translation>Levelwechsel</translation>
    </message>
    <message>
        <source>Leave level 1 for a stretch without ETCS, drive by the boards there, and come back in.</source>
        <translation>Verlassen Sie Level 1, fahren Sie ohne ETCS nach den Tafeln an der Strecke und kehren Sie in Level 1 zurück.</translation>
    </message>
    <message>
        <source>From ${border in km} to ${back in km} the line has no ETCS. That is level 0, and the mode is Unfitted. The on-board then supervises only a ceiling of 100 km/h: signals and speed boards are your business. A curve from ${board in km} allows only $limit.</source>
        <translation>Von ${border in km} bis ${back in km} hat die Strecke kein ETCS. Das ist Level 0, die Betriebsart heißt Nicht ausgerüstet. Das Fahrzeuggerät überwacht dann nur eine Höchstgeschwindigkeit von 100 km/h: Signale und Geschwindigkeitstafeln sind Ihre Sache. In einem Bogen ab ${board in km} sind nur $limit erlaubt.</translation>
    </message>
    <message>
        <source>A board marks each border, and a symbol under the dial announces it. Leaving for level 0 hands responsibility to you, so 300 m before the border the symbol flashes and must be acknowledged. If you have not done so 5 s after the border, the train is braked.</source>
        <translation>An jeder Grenze steht eine Tafel, und ein Symbol unter dem Tacho kündigt sie an. Mit dem Wechsel nach Level 0 geht die Verantwortung auf Sie über. Deshalb blinkt das Symbol 300 m vor der Grenze und ist zu quittieren. Haben Sie 5 s nach der Grenze nicht quittiert, wird der Zug zwangsgebremst.</translation>
    </message>
    <message>
        <source>Coming back into level 1 needs no acknowledgement.</source>
        <translation>Die Rückkehr in Level 1 brauchen Sie nicht zu quittieren.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.7, 6.8, 6.16.</source>
        <translation>Regeln: Anlage A 6.7, 6.8, 6.16.</translation>
    </message>
    <message>
        <source>Set off towards the border.</source>
        <translation>Fahren Sie in Richtung Grenze ab.</translation>
    </message>
    <message>
        <source>Acknowledge level 0 when its symbol flashes, and pass the border.</source>
        <translation>Quittieren Sie Level 0, wenn das Symbol blinkt, und fahren Sie über die Grenze.</translation>
    </message>
    <message>
        <source>Speed up to 75 km/h, and coast (X). The announcement appears under the dial.</source>
        <translation>Beschleunigen Sie auf 75 km/h und lassen Sie rollen (X). Die Ankündigung erscheint unter dem Tacho.</translation>
    </message>
    <message>
        <source>Be down to $limit at the board before the curve.</source>
        <translation>Bremsen Sie bis zur Tafel vor dem Bogen auf $limit.</translation>
    </message>
    <message>
        <source>There is no hook here, and nothing will warn you. Brake (S) now, for the board at ${board in km}.</source>
        <translation>Hier gibt es keinen Haken, und nichts warnt Sie. Bremsen Sie jetzt (S) für die Tafel in ${board in km}.</translation>
    </message>
    <message>
        <source>Drive on into level 1.</source>
        <translation>Fahren Sie weiter bis in Level 1.</translation>
    </message>
    <message>
        <source>Keep to $limit. Level 1 is announced under the dial, and begins by itself.</source>
        <translation>Fahren Sie höchstens $limit. Level 1 wird unter dem Tacho angekündigt und beginnt von selbst.</translation>
    </message>
    <message>
        <source>Handover between RBCs</source>
        <translation>RBC-Übergabe</translation>
    </message>
    <message>
        <source>Cross the border between two RBCs at speed, and leave the handover to the on-board.</source>
        <translation>Fahren Sie ungebremst über die Grenze zwischen zwei RBC und überlassen Sie die Übergabe dem Fahrzeuggerät.</translation>
    </message>
    <message>
        <source>You are running in level 2, where $limit is allowed. At a location marker ahead, the area of one RBC ends and that of the next begins.</source>
        <translation>Sie fahren in Level 2, erlaubt sind $limit. An einer Standorttafel vor Ihnen endet der Bereich des einen RBC, und der des nächsten beginnt.</translation>
    </message>
    <message>
        <source>The on-board calls the second RBC before the border, reports to both as it crosses, and hangs up on the first when the whole train is over. None of this needs you: the radio symbol stays, and the second RBC extends your authority.</source>
        <translation>Das Fahrzeuggerät ruft vor der Grenze das zweite RBC an, meldet sich an der Grenze bei beiden und trennt sich vom ersten, wenn der ganze Zug hinüber ist. Sie brauchen nichts zu tun: Das Funksymbol bleibt, und das zweite RBC verlängert Ihre Fahrterlaubnis.</translation>
    </message>
    <message>
        <source>Do not slow down for the border, and do not touch the level or the RBC data. Just go on driving by the display.</source>
        <translation>Bremsen Sie nicht wegen der Grenze, und ändern Sie weder Level noch RBC-Daten. Fahren Sie einfach nach der Anzeige weiter.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.9, 6.12.</source>
        <translation>Regeln: Anlage A 6.9, 6.12.</translation>
    </message>
    <message>
        <source>The train was slowed to 50 km/h without cause</source>
        <translation>Der Zug wurde ohne Grund auf 50 km/h abgebremst</translation>
    </message>
    <message>
        <source>Speed up to ${limit - 15 km/h}.</source>
        <translation>Beschleunigen Sie auf ${limit - 15 km/h}.</translation>
    </message>
    <message>
        <source>Apply power (W), and then coast (X).</source>
        <translation>Schalten Sie Zugkraft auf (W) und lassen Sie dann rollen (X).</translation>
    </message>
    <message>
        <source>Cross the border at the marker without slowing down.</source>
        <translation>Fahren Sie an der Standorttafel über die Grenze, ohne zu bremsen.</translation>
    </message>
    <message>
        <source>Stay under the hook. Watch the radio symbol at the left edge, and the end of authority in the planning area.</source>
        <translation>Bleiben Sie unter dem Haken. Beobachten Sie das Funksymbol am linken Rand und das Ende der Fahrterlaubnis in der Streckenvorschau.</translation>
    </message>
    <message>
        <source>Run on until the whole train is over the border.</source>
        <translation>Fahren Sie weiter, bis der ganze Zug über die Grenze ist.</translation>
    </message>
    <message>
        <source>The second RBC has extended your authority. The radio symbol has stayed as it was.</source>
        <translation>Das zweite RBC hat Ihre Fahrterlaubnis verlängert. Das Funksymbol hat sich nicht geändert.</translation>
    </message>
    <message>
        <source>Speed up to ${limit + 15 km/h} once the hook has risen.</source>
        <translation>Beschleunigen Sie auf ${limit + 15 km/h}, sobald der Haken gestiegen ist.</translation>
    </message>
    <message>
        <source>The first RBC has let the train go. Apply power (W) when the hook stands at 160 km/h.</source>
        <translation>Das erste RBC hat den Zug entlassen. Schalten Sie Zugkraft auf (W), wenn der Haken bei 160 km/h steht.</translation>
    </message>
    <message>
        <source>Keep going through an announced stretch without radio, and see the connection come back.</source>
        <translation>Durchfahren Sie einen angekündigten Abschnitt ohne Funk und sehen Sie, wie die Verbindung zurückkommt.</translation>
    </message>
    <message>
        <source>From ${portal in km} to ${portal + hole in km} a tunnel has no radio coverage. The RBC has announced this radio hole, and the planning area shows it.</source>
        <translation>Von ${portal in km} bis ${portal + hole in km} liegt ein Tunnel ohne Funkversorgung. Das RBC hat dieses Funkloch angekündigt, die Streckenvorschau zeigt es.</translation>
    </message>
    <message>
        <source>Elsewhere, 30 s of silence would brake the train. In an announced hole that supervision is suspended, and you may go on as far as your authority reaches. The connection will drop, and come back by itself. There is nothing to report.</source>
        <translation>Anderswo würde der Zug nach 30 s Funkstille zwangsgebremst. Im angekündigten Funkloch ruht diese Überwachung, und Sie dürfen fahren, so weit Ihre Fahrterlaubnis reicht. Die Verbindung bricht ab und kommt von selbst zurück. Zu melden ist nichts.</translation>
    </message>
    <message>
        <source>Keep going: no new authority can reach a train in the hole.</source>
        <translation>Halten Sie nicht an: Im Funkloch erreicht den Zug keine neue Fahrterlaubnis.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.30.</source>
        <translation>Regeln: Anlage A 6.30.</translation>
    </message>
    <message>
        <source>Do not stop here. Apply power (W), and run through.</source>
        <translation>Halten Sie hier nicht an. Schalten Sie Zugkraft auf (W) und fahren Sie durch.</translation>
    </message>
    <message>
        <source>The train was stopped in the radio hole</source>
        <translation>Der Zug wurde im Funkloch angehalten</translation>
    </message>
    <message>
        <source>Apply power (W), and then coast (X). The line allows ${speed + 10 km/h}.</source>
        <translation>Schalten Sie Zugkraft auf (W) und lassen Sie dann rollen (X). Die Strecke erlaubt ${speed + 10 km/h}.</translation>
    </message>
    <message>
        <source>Run on into the radio hole.</source>
        <translation>Fahren Sie weiter in das Funkloch.</translation>
    </message>
    <message>
        <source>Its symbol comes down the planning area, and appears under the dial when you reach it.</source>
        <translation>Sein Symbol rückt in der Streckenvorschau näher und erscheint unter dem Tacho, wenn Sie es erreichen.</translation>
    </message>
    <message>
        <source>Run through without stopping, until the connection is back.</source>
        <translation>Fahren Sie ohne Halt durch, bis die Verbindung wieder besteht.</translation>
    </message>
    <message>
        <source>Watch the radio symbol at the left edge. Beyond the hole the on-board calls the RBC by itself.</source>
        <translation>Beobachten Sie das Funksymbol am linken Rand. Hinter dem Funkloch ruft das Fahrzeuggerät das RBC von selbst an.</translation>
    </message>
    <message>
        <source>The RBC has sent a new authority. Speed up to ${speed + 20 km/h}.</source>
        <translation>Das RBC hat eine neue Fahrterlaubnis gesendet. Beschleunigen Sie auf ${speed + 20 km/h}.</translation>
    </message>
    <message>
        <source>The hook has moved up. Apply power (W).</source>
        <translation>Der Haken ist gestiegen. Schalten Sie Zugkraft auf (W).</translation>
    </message>
    <message>
        <source>Loss of radio</source>
        <translation>Funkausfall</translation>
    </message>
    <message>
        <source>The radio fails without warning, and the train is braked. Report it at the stand, and wait for the RBC.</source>
        <translation>Der Funk fällt ohne Ankündigung aus, und der Zug wird zwangsgebremst. Melden Sie das im Stillstand und warten Sie auf das RBC.</translation>
    </message>
    <message>
        <source>You are running in level 2 when the radio network fails. At first your authority stays valid. But the RBC could no longer stop you, so after 40 s of silence this line has the train braked, with the text “Communication error”.</source>
        <translation>Sie fahren in Level 2, als das Funknetz ausfällt. Ihre Fahrterlaubnis gilt zunächst weiter. Das RBC könnte Sie aber nicht mehr anhalten. Deshalb folgt auf dieser Strecke nach 40 s Funkstille eine Zwangsbremsung mit der Textmeldung „Verbindungsfehler“.</translation>
    </message>
    <message>
        <source>Brake too: at the stand the on-board releases its brake, and cuts your authority back to the front of the train. Check the level and the radio data, and then call the signaller. Today you are told to wait for the network, so do not use Override.</source>
        <translation>Bremsen Sie mit: Im Stillstand löst das Fahrzeuggerät seine Bremse und kürzt die Fahrterlaubnis auf die Zugspitze. Prüfen Sie Level und Funkdaten und rufen Sie dann den Fahrdienstleiter an. Heute sollen Sie auf das Netz warten; nutzen Sie also kein Override.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.47, 6.48.</source>
        <translation>Regeln: Anlage A 6.47, 6.48.</translation>
    </message>
    <message>
        <source>The radio has failed. Drive on until the on-board reacts.</source>
        <translation>Der Funk ist ausgefallen. Fahren Sie weiter, bis das Fahrzeuggerät reagiert.</translation>
    </message>
    <message>
        <source>Coast (X), and watch the radio symbol and the texts. It takes about 40 s.</source>
        <translation>Lassen Sie rollen (X) und beobachten Sie Funksymbol und Textmeldungen. Es dauert etwa 40 s.</translation>
    </message>
    <message>
        <source>The train is braked. Put your brake on, and wait for the stand.</source>
        <translation>Der Zug wird zwangsgebremst. Bremsen Sie mit und warten Sie den Stillstand ab.</translation>
    </message>
    <message>
        <source>Apply the full brake (B), and leave it on.</source>
        <translation>Stellen Sie den Hebel auf Vollbremsung (B) und lassen Sie ihn dort.</translation>
    </message>
    <message>
        <source>Check the level and the radio data in the data view.</source>
        <translation>Prüfen Sie Level und Funkdaten in der Datenansicht.</translation>
    </message>
    <message>
        <source>Press “Data view”. The RBC's data are on its second page.</source>
        <translation>Drücken Sie „Daten“. Die RBC-Daten stehen auf der zweiten Seite.</translation>
    </message>
    <message>
        <source>The data are right. Report the communication error.</source>
        <translation>Die Daten stimmen. Melden Sie den Verbindungsfehler.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Communication error”.</source>
        <translation>Drücken Sie „Fahrdienstleiter“ (C) und wählen Sie „Verbindungsfehler“.</translation>
    </message>
    <message>
        <source>Wait for the connection and a new authority.</source>
        <translation>Warten Sie auf die Verbindung und eine neue Fahrterlaubnis.</translation>
    </message>
    <message>
        <source>Close the window, and keep the brake on. Until then your authority ends here.</source>
        <translation>Schließen Sie das Fenster und lassen Sie die Bremse angelegt. Bis dahin endet Ihre Fahrterlaubnis hier.</translation>
    </message>
    <message>
        <source>The network is back. Carry on as your display allows.</source>
        <translation>Das Netz ist wieder da. Fahren Sie nach Ihrer Anzeige weiter.</translation>
    </message>
    <message>
        <source>A balise group is not read, and the train is braked. Go on with Instruction 1 and Override.</source>
        <translation>Eine Balisengruppe wird nicht gelesen, und der Zug wird zwangsgebremst. Fahren Sie mit Befehl 1 und Override weiter.</translation>
    </message>
    <message>
        <source>You leave Fernhill in level 1. The on-board knows which balise groups lie ahead, and where. One of them has been torn off.</source>
        <translation>Sie verlassen Fernhill in Level 1. Das Fahrzeuggerät weiß, welche Balisengruppen voraus liegen und wo. Eine davon wurde abgerissen.</translation>
    </message>
    <message>
        <source>When it does not come, the on-board shows “Balise read error” and brakes. At the stand it cuts your authority back to the front of the train, and in level 1 only a balise can give you a new one.</source>
        <translation>Bleibt sie aus, zeigt das Fahrzeuggerät „Balisenlesefehler“ und bremst. Im Stillstand kürzt es die Fahrterlaubnis auf die Zugspitze, und in Level 1 bekommen Sie eine neue nur von einer Balise.</translation>
    </message>
    <message>
        <source>Report the error. Select Override only once you have read Instruction 1 back, and run on sight to the next signal. While the override symbol is shown the limit is 30 km/h.</source>
        <translation>Melden Sie den Fehler. Wählen Sie Override erst, wenn Sie Befehl 1 wiederholt haben, und fahren Sie auf Sicht zum nächsten Signal. Solange das Override-Symbol angezeigt wird, gelten 30 km/h.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.39, 6.45.</source>
        <translation>Regeln: Anlage A 6.39, 6.45.</translation>
    </message>
    <message>
        <source>Get under way.</source>
        <translation>Fahren Sie an.</translation>
    </message>
    <message>
        <source>Drive on at up to $speed, and watch the texts.</source>
        <translation>Fahren Sie mit höchstens $speed weiter und achten Sie auf die Textmeldungen.</translation>
    </message>
    <message>
        <source>Stay a little under the hook.</source>
        <translation>Bleiben Sie knapp unter dem Haken.</translation>
    </message>
    <message>
        <source>Report the balise error, and take down Instruction 1.</source>
        <translation>Melden Sie den Balisenlesefehler und schreiben Sie Befehl 1 mit.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Balise read error”.</source>
        <translation>Drücken Sie „Fahrdienstleiter“ (C) und wählen Sie „Balisenlesefehler“.</translation>
    </message>
    <message>
        <source>Select Override.</source>
        <translation>Wählen Sie Override.</translation>
    </message>
    <message>
        <source>Press Override, and then EOA.</source>
        <translation>Drücken Sie Override, dann EOA.</translation>
    </message>
    <message>
        <source>Run on sight past signal F4, whose balises give you a new authority.</source>
        <translation>Fahren Sie auf Sicht an Signal F4 vorbei. Seine Balisen geben Ihnen eine neue Fahrterlaubnis.</translation>
    </message>
    <message>
        <source>Apply power (W), and stay under 30 km/h.</source>
        <translation>Schalten Sie Zugkraft auf (W) und bleiben Sie unter 30 km/h.</translation>
    </message>
    <message>
        <source>A first tour of the display</source>
        <translation>Ein erster Blick auf die Anzeige</translation>
    </message>
    <message>
        <source>Find your way about the display, set the train moving, and stop it again.</source>
        <translation>Finden Sie sich in der Anzeige zurecht, fahren Sie an und halten Sie wieder.</translation>
    </message>
    <message>
        <source>This is the display of ETCS, the European Train Control System. The on-board computer knows how far you may go, which is your movement authority, and how fast. It brakes if you do not keep to that.</source>
        <translation>Das ist die Anzeige von ETCS, dem European Train Control System. Das Fahrzeuggerät weiß, wie weit Sie fahren dürfen – das ist Ihre Fahrterlaubnis – und wie schnell. Halten Sie sich nicht daran, bremst es.</translation>
    </message>
    <message>
        <source>On the left is the speed dial. The grey arc around it ends in a hook at the permitted speed, now $limit. On the right, the planning area shows the line ahead, with your train at the bottom. Texts appear under the dial.</source>
        <translation>Links ist der Tacho. Der graue Bogen darum endet mit einem Haken bei der zulässigen Geschwindigkeit, jetzt $limit. Rechts zeigt die Streckenvorschau die Strecke voraus; Ihr Zug ist unten. Textmeldungen erscheinen unter dem Tacho.</translation>
    </message>
    <message>
        <source>Take your time, and read the hint with each task. Rest the mouse on anything in the display to have it explained.</source>
        <translation>Lassen Sie sich Zeit und lesen Sie zu jeder Aufgabe den Hinweis. Zeigen Sie mit der Maus auf einen Teil der Anzeige, wird er erklärt.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 5.1, 6.12.</source>
        <translation>Regeln: Anlage A 5.1, 6.12.</translation>
    </message>
    <message>
        <source>Open the data view.</source>
        <translation>Öffnen Sie die Datenansicht.</translation>
    </message>
    <message>
        <source>Press “Data view” at the edge of the display. It shows what the on-board knows of your train.</source>
        <translation>Drücken Sie am Rand der Anzeige „Daten“. Sie sehen dann, was das Fahrzeuggerät über Ihren Zug weiß.</translation>
    </message>
    <message>
        <source>Find the length of your train, and close the data view.</source>
        <translation>Suchen Sie die Länge Ihres Zuges und schließen Sie die Datenansicht.</translation>
    </message>
    <message>
        <source>The same length is on the train's sheet on your desk. Close the window with the cross.</source>
        <translation>Dieselbe Länge steht im Zugdatenblatt auf Ihrem Pult. Schließen Sie das Fenster mit dem Kreuz.</translation>
    </message>
    <message>
        <source>Look at the mode and the level, and choose Forward (F).</source>
        <translation>Sehen Sie sich Betriebsart und Level an und wählen Sie Vorwärts (F).</translation>
    </message>
    <message>
        <source>The symbol at the lower right of the dial is the mode: Full Supervision. The 2 at the left edge is the level: your authority comes by radio.</source>
        <translation>Das Symbol rechts unten am Tacho ist die Betriebsart: Vollüberwachung. Die 2 am linken Rand ist das Level: Ihre Fahrterlaubnis kommt über Funk.</translation>
    </message>
    <message>
        <source>Apply power, and set off.</source>
        <translation>Schalten Sie Zugkraft auf und fahren Sie an.</translation>
    </message>
    <message>
        <source>Each press of W moves the lever a notch from Brake towards Power. Press it until the train moves.</source>
        <translation>Jeder Druck auf W bewegt den Hebel eine Stufe von Bremse in Richtung Fahren. Drücken Sie, bis der Zug anfährt.</translation>
    </message>
    <message>
        <source>Speed up to 50 km/h.</source>
        <translation>Beschleunigen Sie auf 50 km/h.</translation>
    </message>
    <message>
        <source>The pointer and the number in it show your speed. The pointer stays grey while you are under the hook.</source>
        <translation>Der Zeiger und die Zahl darin zeigen Ihre Geschwindigkeit. Unter dem Haken bleibt der Zeiger grau.</translation>
    </message>
    <message>
        <source>Take the power off (X), and coast for 300 m.</source>
        <translation>Schalten Sie die Zugkraft ab (X) und lassen Sie 300 m rollen.</translation>
    </message>
    <message>
        <source>Watch the planning area move. The arrow marks where the permitted speed rises.</source>
        <translation>Sehen Sie, wie sich die Streckenvorschau bewegt. Der Pfeil zeigt, wo die zulässige Geschwindigkeit steigt.</translation>
    </message>
    <message>
        <source>Brake to a stand.</source>
        <translation>Bremsen Sie bis zum Stillstand.</translation>
    </message>
    <message>
        <source>Each press of S moves the lever a notch towards Brake, and B is the full brake. Leave it on at the stand.</source>
        <translation>Jeder Druck auf S bewegt den Hebel eine Stufe in Richtung Bremse, B ist die Vollbremsung. Lassen Sie die Bremse im Stillstand angelegt.</translation>
    </message>
    <message>
        <source>Speed restrictions</source>
        <translation>Langsamfahrstellen</translation>
    </message>
    <message>
        <source>Keep a restriction until the whole train has left it, whether the display shows it or not.</source>
        <translation>Halten Sie eine Beschränkung ein, bis der ganze Zug sie verlassen hat, ob sie angezeigt wird oder nicht.</translation>
    </message>
    <message>
        <source>A speed restriction holds for the whole train, and yours is $length long.</source>
        <translation>Eine Geschwindigkeitsbeschränkung gilt für den ganzen Zug, und Ihrer ist $length lang.</translation>
    </message>
    <message>
        <source>You stand in Staff Responsible in a station that allows 40 km/h. Signal T1 shows proceed, and its balises give you Full Supervision. They describe only the track ahead, so the hook rises while your rear is still in the station. The text “Entering FS” warns of that: keep to 40 km/h until it goes.</source>
        <translation>Sie stehen in SR in einem Bahnhof, in dem 40 km/h gelten. Signal T1 zeigt Fahrt, und seine Balisen bringen Sie in die Vollüberwachung. Die Balisen beschreiben aber nur das Gleis voraus. Daher steigt der Haken, während Ihr Zugschluss noch im Bahnhof ist. Davor warnt die Textmeldung „Einfahrt in FS“: Fahren Sie höchstens 40 km/h, bis sie erlischt.</translation>
    </message>
    <message>
        <source>Further on, track works have a temporary restriction of $limit. This one the on-board knows. It leads you down to that speed, and holds the hook there until your rear is clear.</source>
        <translation>Später folgt an einer Baustelle eine Langsamfahrstelle mit $limit. Diese kennt das Fahrzeuggerät. Es führt Sie auf diese Geschwindigkeit herunter und lässt den Haken dort, bis Ihr Zugschluss die Stelle verlassen hat.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.12.</source>
        <translation>Regeln: Anlage A 6.12.</translation>
    </message>
    <message>
        <source>The train ran above 40 km/h while its rear was still in the station</source>
        <translation>Der Zug fuhr über 40 km/h, während der Zugschluss noch im Bahnhof war</translation>
    </message>
    <message>
        <source>Drive past the signal into Full Supervision.</source>
        <translation>Fahren Sie am Signal vorbei in die Vollüberwachung.</translation>
    </message>
    <message>
        <source>Apply power (W), and coast (X) at 30 km/h. The hook will rise, but do not follow it yet.</source>
        <translation>Schalten Sie Zugkraft auf (W) und lassen Sie bei 30 km/h rollen (X). Der Haken wird steigen; folgen Sie ihm noch nicht.</translation>
    </message>
    <message>
        <source>Keep to 40 km/h until “Entering FS” goes.</source>
        <translation>Fahren Sie höchstens 40 km/h, bis „Einfahrt in FS“ erlischt.</translation>
    </message>
    <message>
        <source>The text is under the dial. It stays until the whole train has passed the balises.</source>
        <translation>Die Textmeldung steht unter dem Tacho. Sie bleibt, bis der ganze Zug über die Balisen gefahren ist.</translation>
    </message>
    <message>
        <source>Speed up to 80 km/h.</source>
        <translation>Beschleunigen Sie auf 80 km/h.</translation>
    </message>
    <message>
        <source>The whole train is on known track now. Apply power (W).</source>
        <translation>Der ganze Zug ist jetzt auf bekanntem Gleis. Schalten Sie Zugkraft auf (W).</translation>
    </message>
    <message>
        <source>Brake to $limit for the track works.</source>
        <translation>Bremsen Sie für die Baustelle auf $limit.</translation>
    </message>
    <message>
        <source>Coast (X), and watch the restriction come down the planning area. Brake (S) when the pointer turns yellow.</source>
        <translation>Lassen Sie rollen (X) und verfolgen Sie die Langsamfahrstelle in der Streckenvorschau. Bremsen Sie (S), wenn der Zeiger gelb wird.</translation>
    </message>
    <message>
        <source>Keep to $limit until the hook rises.</source>
        <translation>Fahren Sie höchstens $limit, bis der Haken steigt.</translation>
    </message>
    <message>
        <source>The board for 100 km/h comes first. The hook waits until your rear has passed it too.</source>
        <translation>Zuerst kommt die Tafel für 100 km/h. Der Haken wartet, bis auch Ihr Zugschluss an ihr vorbei ist.</translation>
    </message>
    <message>
        <source>Speed up to 70 km/h.</source>
        <translation>Beschleunigen Sie auf 70 km/h.</translation>
    </message>
    <message>
        <source>The whole train is clear of the works. Apply power (W).</source>
        <translation>Der ganze Zug hat die Baustelle verlassen. Schalten Sie Zugkraft auf (W).</translation>
    </message>
    <message>
        <source>The RBC asks whether the track is free up to the next marker. Say yes only when you can see that it is.</source>
        <translation>Das RBC fragt, ob das Gleis bis zur nächsten Halttafel frei ist. Sagen Sie nur Ja, wenn Sie es sehen.</translation>
    </message>
    <message>
        <source>You are in On Sight, at 30 km/h at most. The RBC cannot tell whether the track between you and marker H4, at ${marker in km}, is free. So it asks you, with a picture and a Yes button to the right of the dial. Your Yes brings Full Supervision and the line speed.</source>
        <translation>Sie sind in Fahrt auf Sicht, mit höchstens 30 km/h. Das RBC weiß nicht, ob das Gleis zwischen Ihnen und Halttafel H4 in ${marker in km} frei ist. Deshalb fragt es Sie, mit einem Bild und der Taste Ja rechts vom Tacho. Ihr Ja bringt Vollüberwachung und Streckengeschwindigkeit.</translation>
    </message>
    <message>
        <source>Confirm only if you can see the marker, and all the track up to it. Not answering does no harm: you just stay on sight.</source>
        <translation>Bestätigen Sie nur, wenn Sie die Halttafel und das ganze Gleis bis dorthin sehen. Nicht zu antworten schadet nicht: Sie fahren dann weiter auf Sicht.</translation>
    </message>
    <message>
        <source>Today fog hides the marker, and a works lorry has been reported on the track. Stop short of it, and wait until it has gone.</source>
        <translation>Heute verdeckt Nebel die Halttafel, und im Gleis wurde ein Baustellen-Lkw gemeldet. Halten Sie davor an und warten Sie, bis er weg ist.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.13, 6.19.</source>
        <translation>Regeln: Anlage A 6.13, 6.19.</translation>
    </message>
    <message>
        <source>Set off on sight.</source>
        <translation>Fahren Sie auf Sicht ab.</translation>
    </message>
    <message>
        <source>Apply power (W), and coast (X) at 20 km/h. Leave the question unanswered when it appears.</source>
        <translation>Schalten Sie Zugkraft auf (W) und lassen Sie bei 20 km/h rollen (X). Wenn die Frage erscheint, antworten Sie nicht.</translation>
    </message>
    <message>
        <source>Do not confirm. Stop short of the lorry once you see it.</source>
        <translation>Bestätigen Sie nicht. Halten Sie vor dem Lkw an, sobald Sie ihn sehen.</translation>
    </message>
    <message>
        <source>Keep to 20 km/h, and look out. The track is not free, so do not press Yes or Space.</source>
        <translation>Fahren Sie höchstens 20 km/h und sehen Sie hinaus. Das Gleis ist nicht frei: Drücken Sie weder Ja noch die Leertaste.</translation>
    </message>
    <message>
        <source>The lorry has gone. Draw up until you see marker H4.</source>
        <translation>Der Lkw ist weg. Rücken Sie vor, bis Sie Halttafel H4 sehen.</translation>
    </message>
    <message>
        <source>Do not confirm yet, as the fog may hide more. Look out for a blue board with a yellow arrow.</source>
        <translation>Bestätigen Sie noch nicht, der Nebel kann mehr verbergen. Achten Sie auf eine blaue Tafel mit gelbem Pfeil.</translation>
    </message>
    <message>
        <source>Confirm that the track is free up to the marker.</source>
        <translation>Bestätigen Sie, dass das Gleis bis zur Halttafel frei ist.</translation>
    </message>
    <message>
        <source>Press Yes to the right of the dial once you see the marker. Until you do, you must stop before it.</source>
        <translation>Drücken Sie Ja rechts vom Tacho, sobald Sie die Halttafel sehen. Ohne Ihr Ja müssen Sie vor ihr halten.</translation>
    </message>
    <message>
        <source>Speed up to 50 km/h in Full Supervision.</source>
        <translation>Beschleunigen Sie in Vollüberwachung auf 50 km/h.</translation>
    </message>
    <message>
        <source>Your authority now leads past the marker. Apply power (W).</source>
        <translation>Ihre Fahrterlaubnis reicht jetzt über die Halttafel hinaus. Schalten Sie Zugkraft auf (W).</translation>
    </message>
    <message>
        <source>Through a national system into level 2</source>
        <translation>Über ein nationales System nach Level 2</translation>
    </message>
    <message>
        <source>Hand the train over to a national system, drive by the lineside there, and enter level 2.</source>
        <translation>Übergeben Sie den Zug an ein nationales System, fahren Sie dort signalgeführt und wechseln Sie nach Level 2.</translation>
    </message>
    <message>
        <source>At ${border in km} level 1 ends, and a national train protection system takes over. That is level NTC, in the mode National System. Its name appears under the dial: acknowledge it when it flashes.</source>
        <translation>In ${border in km} endet Level 1, und eine nationale Zugbeeinflussung übernimmt. Das ist Level NTC, in der Betriebsart Nationales System. Sein Name erscheint unter dem Tacho: Quittieren Sie, wenn er blinkt.</translation>
    </message>
    <message>
        <source>ETCS then supervises no speed, and national rules apply. The national system itself is not simulated. Drive by the signals, and keep to the $limit on the board.</source>
        <translation>ETCS überwacht dann keine Geschwindigkeit, und es gelten die nationalen Regeln. Das nationale System selbst wird nicht simuliert. Fahren Sie nach den Signalen und halten Sie die $limit der Tafel ein.</translation>
    </message>
    <message>
        <source>Level 2 begins at ${entry in km}. On the way the on-board connects to the RBC by itself, and gets an authority that waits for the border. Acknowledge this change too. Beyond it there are no signals, and you drive by the display.</source>
        <translation>Level 2 beginnt in ${entry in km}. Unterwegs verbindet sich das Fahrzeuggerät von selbst mit dem RBC und erhält eine Fahrterlaubnis, die ab der Grenze gilt. Quittieren Sie auch diesen Wechsel. Dahinter stehen keine Signale mehr, Sie fahren anzeigegeführt.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.9, 6.11, 6.17.</source>
        <translation>Regeln: Anlage A 6.9, 6.11, 6.17.</translation>
    </message>
    <message>
        <source>Acknowledge the national system, and pass the border.</source>
        <translation>Quittieren Sie das nationale System und fahren Sie über die Grenze.</translation>
    </message>
    <message>
        <source>Speed up to ${limit - 5 km/h}, and coast (X). The announcement appears under the dial.</source>
        <translation>Beschleunigen Sie auf ${limit - 5 km/h} und lassen Sie rollen (X). Die Ankündigung erscheint unter dem Tacho.</translation>
    </message>
    <message>
        <source>Drive by the lineside until level 2 is announced.</source>
        <translation>Fahren Sie signalgeführt, bis Level 2 angekündigt wird.</translation>
    </message>
    <message>
        <source>Keep to $limit without a hook. The radio symbol at the left edge shows when the RBC is connected.</source>
        <translation>Halten Sie $limit auch ohne Haken ein. Das Funksymbol am linken Rand zeigt, wann die Verbindung zum RBC besteht.</translation>
    </message>
    <message>
        <source>Acknowledge level 2, and pass the border.</source>
        <translation>Quittieren Sie Level 2 und fahren Sie über die Grenze.</translation>
    </message>
    <message>
        <source>Keep to $limit, and watch the announcement under the dial.</source>
        <translation>Fahren Sie höchstens $limit und achten Sie auf die Ankündigung unter dem Tacho.</translation>
    </message>
    <message>
        <source>Speed up to 90 km/h once the hook has risen.</source>
        <translation>Beschleunigen Sie auf 90 km/h, sobald der Haken gestiegen ist.</translation>
    </message>
    <message>
        <source>The hook rises when the whole train has passed the board for 140 km/h.</source>
        <translation>Der Haken steigt, wenn der ganze Zug an der Tafel für 140 km/h vorbei ist.</translation>
    </message>
    <message>
        <source>Drive by the signals and boards, while ETCS watches in the background and shows no permitted speed.</source>
        <translation>Fahren Sie nach Signalen und Tafeln. ETCS überwacht im Hintergrund und zeigt keine zulässige Geschwindigkeit.</translation>
    </message>
    <message>
        <source>From signal L1, at ${area in km}, the line is equipped for Limited Supervision. Acknowledge that mode when its symbol flashes. The hook and the planning area then go, and you drive by the signals and boards, under national rules.</source>
        <translation>Ab Signal L1 in ${area in km} ist die Strecke für Teilüberwachung ausgerüstet. Quittieren Sie diese Betriebsart, wenn ihr Symbol blinkt. Haken und Streckenvorschau verschwinden dann, und Sie fahren nach Signalen und Tafeln, nach den nationalen Regeln.</translation>
    </message>
    <message>
        <source>The on-board watches in the background, but it is told only of the greater dangers. It knows nothing of the curve at ${board in km}, where a board allows $limit. A quiet display does not mean that your speed is right.</source>
        <translation>Das Fahrzeuggerät überwacht im Hintergrund, erfährt aber nur von den größeren Gefahren. Vom Bogen in ${board in km}, wo eine Tafel $limit erlaubt, weiß es nichts. Eine ruhige Anzeige heißt nicht, dass Ihre Geschwindigkeit stimmt.</translation>
    </message>
    <message>
        <source>Signal L3, at the far end of Stonebridge station, is at stop. Come to a stand within 60 m of it.</source>
        <translation>Signal L3 am Ende des Bahnhofs Stonebridge zeigt Halt. Halten Sie höchstens 60 m davor.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.15.</source>
        <translation>Regeln: Anlage A 6.15.</translation>
    </message>
    <message>
        <source>The display will not tell you when to brake. Keep to $limit from the board, and to 30 km/h at the platform.</source>
        <translation>Die Anzeige sagt Ihnen nicht, wann Sie bremsen müssen. Fahren Sie ab der Tafel höchstens $limit, am Bahnsteig höchstens 30 km/h.</translation>
    </message>
    <message>
        <source>Set off towards signal L1.</source>
        <translation>Fahren Sie in Richtung Signal L1 ab.</translation>
    </message>
    <message>
        <source>Acknowledge Limited Supervision when its symbol flashes.</source>
        <translation>Quittieren Sie die Teilüberwachung, wenn ihr Symbol blinkt.</translation>
    </message>
    <message>
        <source>Coast (X) at 35 km/h. The symbol appears under the dial, and without your answer the hook falls.</source>
        <translation>Lassen Sie bei 35 km/h rollen (X). Das Symbol erscheint unter dem Tacho; ohne Ihre Quittierung sinkt der Haken.</translation>
    </message>
    <message>
        <source>Run at up to 70 km/h. Brake (S) at the board that announces the speed, for the display will not tell you to.</source>
        <translation>Fahren Sie höchstens 70 km/h. Bremsen Sie (S) an der Tafel, die die Geschwindigkeit ankündigt. Die Anzeige fordert Sie nicht dazu auf.</translation>
    </message>
    <message>
        <source>Stop within 60 m of signal L3.</source>
        <translation>Halten Sie höchstens 60 m vor Signal L3.</translation>
    </message>
    <message>
        <source>The framed number at the top left is the lowest speed ahead that the on-board supervises. Be down to 30 km/h where the platform begins, and draw up to the red light.</source>
        <translation>Die umrahmte Zahl links oben ist die niedrigste Geschwindigkeit voraus, die das Fahrzeuggerät überwacht. Bremsen Sie bis zum Bahnsteiganfang auf 30 km/h und rücken Sie zum Halt zeigenden Signal vor.</translation>
    </message>
    <message>
        <source>New national values at a border</source>
        <translation>Neue nationale Werte an einer Grenze</translation>
    </message>
    <message>
        <source>Run on sight over a border, beyond which the same mode allows a lower speed.</source>
        <translation>Fahren Sie auf Sicht über eine Grenze, hinter der dieselbe Betriebsart weniger Geschwindigkeit erlaubt.</translation>
    </message>
    <message>
        <source>Each country sets its own national values, such as the speeds for On Sight, Staff Responsible, Shunting and Override. Balises or the RBC hand them to the train. No symbol or text announces that: you know it from the route book.</source>
        <translation>Jedes Land legt eigene nationale Werte fest, etwa die Geschwindigkeiten für Fahrt auf Sicht, SR, Rangieren und Override. Balisen oder das RBC übertragen sie an den Zug. Kein Symbol und keine Textmeldung kündigt das an: Sie wissen es aus dem Streckenbuch.</translation>
    </message>
    <message>
        <source>You are in On Sight, which allows 40 km/h here. Beyond the border it allows only $limit. The border is at location marker G1, at ${border in km}, where the platform of Eastmark begins.</source>
        <translation>Sie sind in Fahrt auf Sicht; hier sind dabei 40 km/h erlaubt, hinter der Grenze nur $limit. Die Grenze liegt an Standorttafel G1 in ${border in km}, wo der Bahnsteig von Eastmark beginnt.</translation>
    </message>
    <message>
        <source>The new limit holds at once, and no braking curve leads down to it. Be slow enough before the marker, or the on-board brakes.</source>
        <translation>Der neue Wert gilt sofort, und keine Bremskurve führt zu ihm hin. Seien Sie vor der Tafel langsam genug, sonst bremst das Fahrzeuggerät.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.13.</source>
        <translation>Regeln: Anlage A 6.13.</translation>
    </message>
    <message>
        <source>Press the speed dial to see the limit.</source>
        <translation>Drücken Sie auf den Tacho, um die zulässige Geschwindigkeit zu sehen.</translation>
    </message>
    <message>
        <source>In On Sight the hook is hidden until you ask for it. It stands at 40 km/h.</source>
        <translation>In Fahrt auf Sicht ist der Haken verborgen, bis Sie ihn einblenden. Er steht bei 40 km/h.</translation>
    </message>
    <message>
        <source>Cross the border at no more than $limit.</source>
        <translation>Fahren Sie mit höchstens $limit über die Grenze.</translation>
    </message>
    <message>
        <source>Run at up to 35 km/h, and brake (S) to ${limit - 5 km/h} well before the platform. Then watch the hook drop.</source>
        <translation>Fahren Sie höchstens 35 km/h und bremsen Sie (S) rechtzeitig vor dem Bahnsteig auf ${limit - 5 km/h}. Sehen Sie dann, wie der Haken fällt.</translation>
    </message>
    <message>
        <source>Keep to the new limit until Full Supervision begins.</source>
        <translation>Halten Sie den neuen Wert ein, bis die Vollüberwachung beginnt.</translation>
    </message>
    <message>
        <source>Stay under $limit, and keep looking out. On Sight ends at the far end of the platform.</source>
        <translation>Bleiben Sie unter $limit und beobachten Sie weiter das Gleis. Die Fahrt auf Sicht endet am Bahnsteigende.</translation>
    </message>
    <message>
        <source>Pantograph and main switch</source>
        <translation>Stromabnehmer und Hauptschalter</translation>
    </message>
    <message>
        <source>Coast through a section without wire, a neutral section and a change of the traction system.</source>
        <translation>Rollen Sie durch einen Abschnitt ohne Fahrdraht, eine Schutzstrecke und einen Systemwechsel.</translation>
    </message>
    <message>
        <source>This train leaves its pantograph and main switch to you. Each order first comes down the planning area, and then appears under the dial. A yellow symbol asks you to act; a grey one says that you are in the section.</source>
        <translation>Auf diesem Zug bedienen Sie Stromabnehmer und Hauptschalter selbst. Jeder Auftrag rückt erst in der Streckenvorschau näher und erscheint dann unter dem Tacho. Bei einem gelben Symbol müssen Sie handeln; ein graues zeigt, dass Sie im Abschnitt sind.</translation>
    </message>
    <message>
        <source>Three sections lie ahead. Lower the pantograph for the first. Open the main switch for the second, a neutral section. In the third the supply changes to $supply: do both. The train then selects the new system by itself.</source>
        <translation>Drei Abschnitte liegen vor Ihnen. Senken Sie für den ersten den Stromabnehmer. Schalten Sie für den zweiten, eine Schutzstrecke, den Hauptschalter aus. Im dritten wechselt das Stromsystem auf $supply: Tun Sie beides. Das neue System wählt der Zug dann selbst.</translation>
    </message>
    <message>
        <source>Keep your speed up, as you have no power in them.</source>
        <translation>Nehmen Sie Schwung mit, denn in den Abschnitten haben Sie keine Zugkraft.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.20, 6.21, 6.22.</source>
        <translation>Regeln: Anlage A 6.20, 6.21, 6.22.</translation>
    </message>
    <message>
        <source>The supply changes. Open the main switch (M), and lower the pantograph (P).</source>
        <translation>Das Stromsystem wechselt. Schalten Sie den Hauptschalter aus (M) und senken Sie den Stromabnehmer (P).</translation>
    </message>
    <message>
        <source>Lower the pantograph now (P).</source>
        <translation>Senken Sie jetzt den Stromabnehmer (P).</translation>
    </message>
    <message>
        <source>Open the main switch now (M).</source>
        <translation>Schalten Sie jetzt den Hauptschalter aus (M).</translation>
    </message>
    <message>
        <source>You may raise the pantograph now (P).</source>
        <translation>Sie dürfen den Stromabnehmer jetzt heben (P).</translation>
    </message>
    <message>
        <source>You may close the main switch now (M).</source>
        <translation>Sie dürfen den Hauptschalter jetzt einschalten (M).</translation>
    </message>
    <message>
        <source>The main switch was closed while the supply changed</source>
        <translation>Der Hauptschalter war beim Systemwechsel eingeschaltet</translation>
    </message>
    <message>
        <source>Lower the pantograph when the yellow symbol asks for it.</source>
        <translation>Senken Sie den Stromabnehmer, wenn das gelbe Symbol es verlangt.</translation>
    </message>
    <message>
        <source>Coast (X), and watch the space under the dial. P works the pantograph.</source>
        <translation>Lassen Sie rollen (X) und beobachten Sie den Bereich unter dem Tacho. P bedient den Stromabnehmer.</translation>
    </message>
    <message>
        <source>Raise it when the next yellow symbol allows it.</source>
        <translation>Heben Sie ihn, wenn das nächste gelbe Symbol es erlaubt.</translation>
    </message>
    <message>
        <source>Coast, and keep the pantograph down until the symbol to raise it appears.</source>
        <translation>Lassen Sie rollen. Der Stromabnehmer bleibt gesenkt, bis das Symbol zum Heben erscheint.</translation>
    </message>
    <message>
        <source>Open the main switch for the neutral section.</source>
        <translation>Schalten Sie für die Schutzstrecke den Hauptschalter aus.</translation>
    </message>
    <message>
        <source>Keep to about $speed. When the yellow symbol appears, coast (X) and open the main switch (M).</source>
        <translation>Fahren Sie etwa $speed. Erscheint das gelbe Symbol, lassen Sie rollen (X) und schalten den Hauptschalter aus (M).</translation>
    </message>
    <message>
        <source>Close it after the section.</source>
        <translation>Schalten Sie ihn nach der Schutzstrecke wieder ein.</translation>
    </message>
    <message>
        <source>Coast, and keep the main switch open until the symbol for the end of the section appears.</source>
        <translation>Lassen Sie rollen. Der Hauptschalter bleibt aus, bis das Symbol für das Ende der Schutzstrecke erscheint.</translation>
    </message>
    <message>
        <source>For the change of supply, open the main switch and lower the pantograph.</source>
        <translation>Schalten Sie für den Systemwechsel den Hauptschalter aus und senken Sie den Stromabnehmer.</translation>
    </message>
    <message>
        <source>Keep to about $speed. When the yellow symbols appear, open the main switch (M) and lower the pantograph (P).</source>
        <translation>Fahren Sie etwa $speed. Erscheinen die gelben Symbole, schalten Sie den Hauptschalter aus (M) und senken den Stromabnehmer (P).</translation>
    </message>
    <message>
        <source>Under the new supply, raise the pantograph and close the main switch.</source>
        <translation>Heben Sie im neuen Stromsystem den Stromabnehmer und schalten Sie den Hauptschalter ein.</translation>
    </message>
    <message>
        <source>Coast (X) until the symbol to raise the pantograph appears. Then press P, and after it M.</source>
        <translation>Lassen Sie rollen (X), bis das Symbol zum Heben des Stromabnehmers erscheint. Drücken Sie dann P und danach M.</translation>
    </message>
    <message>
        <source>Horn, air intakes and where not to stop</source>
        <translation>Pfeife, Luftklappen und Halteverbot</translation>
    </message>
    <message>
        <source>Sound the horn, seal the train for a tunnel, stop only beyond it, and read the barred brakes.</source>
        <translation>Pfeifen Sie, schließen Sie die Luftklappen für einen Tunnel, halten Sie erst dahinter und erkennen Sie gesperrte Bremsen.</translation>
    </message>
    <message>
        <source>More orders come down the planning area, and appear under the dial in yellow when you must act.</source>
        <translation>Weitere Aufträge rücken in der Streckenvorschau näher und erscheinen gelb unter dem Tacho, wenn Sie handeln müssen.</translation>
    </message>
    <message>
        <source>Sound the horn before the path at the quarry. Close the air intakes for the tunnel, and open them only when the whole train is out. The tunnel is also a non-stopping area: help is hard to bring there, so run through.</source>
        <translation>Pfeifen Sie vor dem Überweg am Steinbruch. Schließen Sie für den Tunnel die Luftklappen und öffnen Sie sie erst, wenn der ganze Zug draußen ist. Der Tunnel ist auch ein Halteverbotsbereich: Hilfe kommt dort schwer hin, fahren Sie also durch.</translation>
    </message>
    <message>
        <source>At Stonebridge a special brake is barred. Other trains must switch off their regenerative, eddy current or magnetic shoe brake there, except in an emergency. Your lever works only the air brake, which stays allowed.</source>
        <translation>In Stonebridge ist eine Zusatzbremse gesperrt. Andere Züge müssen dort ihre Nutz-, Wirbelstrom- oder Magnetschienenbremse abschalten, außer im Notfall. Ihr Hebel wirkt nur auf die Druckluftbremse, und die bleibt erlaubt.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.23 to 6.28.</source>
        <translation>Regeln: Anlage A 6.23 bis 6.28.</translation>
    </message>
    <message>
        <source>Close the air intakes now (I).</source>
        <translation>Schließen Sie jetzt die Luftklappen (I).</translation>
    </message>
    <message>
        <source>You may open the air intakes now (I).</source>
        <translation>Sie dürfen die Luftklappen jetzt öffnen (I).</translation>
    </message>
    <message>
        <source>You are in a non-stopping area. Release the brake (X), and run through.</source>
        <translation>Sie sind in einem Halteverbotsbereich. Lösen Sie die Bremse (X) und fahren Sie durch.</translation>
    </message>
    <message>
        <source>The yellow symbol bars the regenerative brake, but not your lever. Brake (S) for the marker.</source>
        <translation>Das gelbe Symbol sperrt die Nutzbremse, nicht Ihren Hebel. Bremsen Sie (S) für die Halttafel.</translation>
    </message>
    <message>
        <source>The yellow symbol bars the magnetic shoe brake, but not your lever. Brake (S) for the marker.</source>
        <translation>Das gelbe Symbol sperrt die Magnetschienenbremse, nicht Ihren Hebel. Bremsen Sie (S) für die Halttafel.</translation>
    </message>
    <message>
        <source>The yellow symbol bars the eddy current brake, but not your lever. Brake (S) for the marker.</source>
        <translation>Das gelbe Symbol sperrt die Wirbelstrombremse, nicht Ihren Hebel. Bremsen Sie (S) für die Halttafel.</translation>
    </message>
    <message>
        <source>Sound the horn when its symbol appears.</source>
        <translation>Pfeifen Sie, wenn das Symbol dafür erscheint.</translation>
    </message>
    <message>
        <source>Coast (X). When the yellow horn appears under the dial, hold H for a second or two.</source>
        <translation>Lassen Sie rollen (X). Erscheint das gelbe Horn unter dem Tacho, halten Sie H ein bis zwei Sekunden gedrückt.</translation>
    </message>
    <message>
        <source>Close the air intakes for the tunnel.</source>
        <translation>Schließen Sie für den Tunnel die Luftklappen.</translation>
    </message>
    <message>
        <source>Keep to about $speed. When the yellow symbol appears, close the air intakes (I).</source>
        <translation>Fahren Sie etwa $speed. Erscheint das gelbe Symbol, schließen Sie die Luftklappen (I).</translation>
    </message>
    <message>
        <source>Keep the air intakes closed, and run on into the tunnel.</source>
        <translation>Lassen Sie die Luftklappen geschlossen und fahren Sie in den Tunnel.</translation>
    </message>
    <message>
        <source>Stop your train as soon as it is safe to do so. Staff need to check it.</source>
        <translation>Halten Sie an, sobald es gefahrlos möglich ist. Ihr Zug muss untersucht werden.</translation>
    </message>
    <message>
        <source>The signaller wants you to stop, but not here. Run through, and then open the air intakes.</source>
        <translation>Der Fahrdienstleiter will, dass Sie halten, aber nicht hier. Fahren Sie durch und öffnen Sie dann die Luftklappen.</translation>
    </message>
    <message>
        <source>Keep going. Open the air intakes (I) when the yellow symbol appears after the tunnel.</source>
        <translation>Fahren Sie weiter. Öffnen Sie die Luftklappen (I), wenn nach dem Tunnel das gelbe Symbol erscheint.</translation>
    </message>
    <message>
        <source>Stop at the platform of Stonebridge, before marker S8.</source>
        <translation>Halten Sie am Bahnsteig in Stonebridge, vor Halttafel S8.</translation>
    </message>
    <message>
        <source>Brake (S) when the pointer turns yellow. Stop within 100 m of the marker.</source>
        <translation>Bremsen Sie (S), wenn der Zeiger gelb wird. Halten Sie höchstens 100 m vor der Halttafel.</translation>
    </message>
    <message>
        <source>Tandem working</source>
        <translation>Fahren im Tandem</translation>
    </message>
    <message>
        <source>Help a train from its second engine in Non-Leading, and leave the mode at a stand.</source>
        <translation>Unterstützen Sie einen Zug vom zweiten Triebfahrzeug aus in Nicht führend und beenden Sie die Betriebsart im Stillstand.</translation>
    </message>
    <message>
        <source>You man the second engine of a train that climbs to Summit. The leading engine has the authority. Yours must be in Non-Leading, where the on-board supervises no speed and no end of authority. The train already gives the signal that permits this mode.</source>
        <translation>Sie besetzen das zweite Triebfahrzeug eines Zuges, der nach Summit hinauffährt. Die Fahrterlaubnis hat das führende. Ihres muss in der Betriebsart Nicht führend sein; darin überwacht das Fahrzeuggerät weder Geschwindigkeit noch Ende der Fahrterlaubnis. Der Zug gibt diese Betriebsart bereits frei.</translation>
    </message>
    <message>
        <source>In service you tell the leading driver when the mode shows, and again when it has ended. Here that driver and engine are not simulated: the tasks give the orders, and your lever moves the whole train.</source>
        <translation>Im Betrieb melden Sie dem führenden Tf, wenn die Betriebsart angezeigt wird und wenn sie beendet ist. Er und sein Triebfahrzeug werden hier nicht simuliert: Die Aufträge stehen in den Aufgaben, und Ihr Hebel bewegt den ganzen Zug.</translation>
    </message>
    <message>
        <source>At Summit the signal is taken away, and the mode ends. Have your brake on by then.</source>
        <translation>In Summit entfällt die Freigabe, und die Betriebsart endet. Bis dahin muss Ihre Bremse angelegt sein.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.32.</source>
        <translation>Regeln: Anlage A 6.32.</translation>
    </message>
    <message>
        <source>Stand By asks for a driver ID. If your run is over, keep the brake on and click “Desk A”. The key D would type into the driver ID.</source>
        <translation>In Bereitschaft wird die Tf-Nummer verlangt. Ist Ihre Fahrt zu Ende, lassen Sie die Bremse angelegt und klicken auf „Pult A“. Die Taste D würde in die Tf-Nummer schreiben.</translation>
    </message>
    <message>
        <source>The train ran far faster than the leading driver had asked</source>
        <translation>Der Zug fuhr weit schneller, als der führende Tf verlangt hatte</translation>
    </message>
    <message>
        <source>Select Non-Leading.</source>
        <translation>Wählen Sie Nicht führend.</translation>
    </message>
    <message>
        <source>Keep the brake on. Press Main, and hold “Non-Leading” for 2 s.</source>
        <translation>Lassen Sie die Bremse angelegt. Drücken Sie Menü und halten Sie „Nicht führend“ 2 s gedrückt.</translation>
    </message>
    <message>
        <source>The leading driver asks for power. Speed up to $speed.</source>
        <translation>Der führende Tf verlangt Zugkraft. Beschleunigen Sie auf $speed.</translation>
    </message>
    <message>
        <source>Apply power (W). The dial shows no limit, so coast (X) once you are there.</source>
        <translation>Schalten Sie Zugkraft auf (W). Der Tacho zeigt keine Grenze; lassen Sie rollen (X), sobald Sie so schnell sind.</translation>
    </message>
    <message>
        <source>Stop at the platform of Summit, and leave the brake on.</source>
        <translation>Halten Sie am Bahnsteig in Summit und lassen Sie die Bremse angelegt.</translation>
    </message>
    <message>
        <source>Hold about $speed up the bank. Brake (S) as you reach the platform.</source>
        <translation>Fahren Sie in der Steigung etwa $speed. Bremsen Sie (S), wenn Sie den Bahnsteig erreichen.</translation>
    </message>
    <message>
        <source>Non-Leading has ended. Close the desk.</source>
        <translation>Nicht führend ist beendet. Rüsten Sie das Pult ab.</translation>
    </message>
    <message>
        <source>The mode is Stand By, which you would now confirm to the leading driver. Keep the brake on, and press D.</source>
        <translation>Die Betriebsart ist Bereitschaft; das würden Sie jetzt dem führenden Tf melden. Lassen Sie die Bremse angelegt und drücken Sie D.</translation>
    </message>
    <message>
        <source>Tell the on-board and the signaller that the rail is slippery, and stop at the next platform.</source>
        <translation>Melden Sie dem Fahrzeuggerät und dem Fahrdienstleiter schlüpfrige Schienen und halten Sie am nächsten Bahnsteig.</translation>
    </message>
    <message>
        <source>Wet leaves lie on the line, and your wheels slid as you stopped at Oakwood. The brake now gives less than half of what it should. The on-board cannot know that.</source>
        <translation>Auf der Strecke liegt nasses Laub, und beim Halt in Oakwood kamen Ihre Räder ins Gleiten. Die Bremse leistet jetzt weniger als die Hälfte. Das kann das Fahrzeuggerät nicht wissen.</translation>
    </message>
    <message>
        <source>This network lets you select “Slippery rail”. The braking curves then begin earlier, and a symbol reminds you. As the signaller has not warned you, you must report it, so that other trains are warned.</source>
        <translation>In diesem Netz dürfen Sie „Geringer Reibwert“ wählen. Die Bremskurven beginnen dann früher, und ein Symbol erinnert Sie daran. Da der Fahrdienstleiter Sie nicht gewarnt hat, müssen Sie es melden, damit andere Züge gewarnt werden.</translation>
    </message>
    <message>
        <source>Then run to Beech Hollow. Brake early: more brake will not stop you any sooner.</source>
        <translation>Fahren Sie dann nach Beech Hollow. Bremsen Sie früh: Mit mehr Bremskraft stehen Sie nicht eher.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.29.</source>
        <translation>Regeln: Anlage A 6.29.</translation>
    </message>
    <message>
        <source>The train ran without “Slippery rail” selected</source>
        <translation>Der Zug fuhr, ohne dass „Geringer Reibwert“ gewählt war</translation>
    </message>
    <message>
        <source>Select “Slippery rail”.</source>
        <translation>Wählen Sie „Geringer Reibwert“.</translation>
    </message>
    <message>
        <source>Press “Spec”, and then Adhesion. Choose “Slippery rail”, and press the input field to accept it.</source>
        <translation>Drücken Sie „Spez.“, dann Reibwert. Wählen Sie „Geringer Reibwert“ und drücken Sie zum Übernehmen auf das Eingabefeld.</translation>
    </message>
    <message>
        <source>Tell the signaller.</source>
        <translation>Verständigen Sie den Fahrdienstleiter.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Slippery rail”.</source>
        <translation>Drücken Sie „Fahrdienstleiter“ (C) und wählen Sie „Geringer Reibwert“.</translation>
    </message>
    <message>
        <source>Set off, and speed up to ${speed - 10 km/h}.</source>
        <translation>Fahren Sie ab und beschleunigen Sie auf ${speed - 10 km/h}.</translation>
    </message>
    <message>
        <source>Close any window that is still open, and apply power (W). Run no faster than $speed.</source>
        <translation>Schließen Sie noch offene Fenster und schalten Sie Zugkraft auf (W). Fahren Sie höchstens $speed.</translation>
    </message>
    <message>
        <source>Stop at Beech Hollow, within 80 m of marker $name.</source>
        <translation>Halten Sie in Beech Hollow, höchstens 80 m vor Halttafel $name.</translation>
    </message>
    <message>
        <source>Brake (S) as soon as the pointer turns yellow, and stay well under the hook. If you stop short, draw up.</source>
        <translation>Bremsen Sie (S), sobald der Zeiger gelb wird, und bleiben Sie deutlich unter dem Haken. Stehen Sie zu früh, rücken Sie vor.</translation>
    </message>
    <message>
        <source>Passing an end of authority</source>
        <translation>Vorbeifahrt am Ende der Fahrterlaubnis</translation>
    </message>
    <message>
        <source>The authority ends at a stop marker. Check Instruction 1, use Override, and run on sight to the next.</source>
        <translation>Die Fahrterlaubnis endet an einer Halttafel. Prüfen Sie Befehl 1, nutzen Sie Override und fahren Sie auf Sicht zur nächsten.</translation>
    </message>
    <message>
        <source>A fault keeps the RBC from extending your authority beyond stop marker $first. Only the signaller can let you pass it, with Instruction 1.</source>
        <translation>Wegen einer Störung kann das RBC Ihre Fahrterlaubnis nicht über die ETCS-Halttafel $first hinaus verlängern. Die Vorbeifahrt kann nur der Fahrdienstleiter erlauben, mit Befehl 1.</translation>
    </message>
    <message>
        <source>Before you read an instruction back, check that it names your train and your marker. If it does not, query it. Expect such a slip today.</source>
        <translation>Bevor Sie einen Befehl wiederholen, prüfen Sie, ob er Ihren Zug und Ihre Halttafel nennt. Wenn nicht, fragen Sie zurück. Rechnen Sie heute mit einem solchen Versehen.</translation>
    </message>
    <message>
        <source>Then select Override. The mode becomes Staff Responsible: run on sight, and keep to 30 km/h while the override symbol shows. The instruction reaches only to the next stop marker. The display will not warn you of that one, so look out for it.</source>
        <translation>Wählen Sie dann Override. Die Betriebsart wechselt nach SR: Fahren Sie auf Sicht, und höchstens 30 km/h, solange das Override-Symbol angezeigt wird. Der Befehl reicht nur bis zur nächsten Halttafel. Vor ihr warnt die Anzeige nicht; halten Sie also nach ihr Ausschau.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 5.1, 6.14, 6.39, C2.</source>
        <translation>Regeln: Anlage A 5.1, 6.14, 6.39, C2.</translation>
    </message>
    <message>
        <source>Your train is $number, and your marker is $first. If the instruction names another, press “Query”; otherwise fill in the form and press “Read back”.</source>
        <translation>Ihr Zug ist $number, Ihre Halttafel $first. Nennt der Befehl etwas anderes, drücken Sie „Rückfrage“. Sonst füllen Sie den Vordruck aus und drücken „Ich wiederhole“.</translation>
    </message>
    <message>
        <source>Stop close before marker $first, at ${marker in km}.</source>
        <translation>Halten Sie dicht vor Halttafel $first in ${marker in km}.</translation>
    </message>
    <message>
        <source>Brake (S) when the pointer turns yellow. Stop within 100 m of the marker, and leave the brake on.</source>
        <translation>Bremsen Sie (S), wenn der Zeiger gelb wird. Halten Sie höchstens 100 m vor der Halttafel und lassen Sie die Bremse angelegt.</translation>
    </message>
    <message>
        <source>Call the signaller, and take down Instruction 1 for your train and marker.</source>
        <translation>Rufen Sie den Fahrdienstleiter an und schreiben Sie Befehl 1 für Ihren Zug und Ihre Halttafel mit.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Marker or end of authority”.</source>
        <translation>Drücken Sie „Fahrdienstleiter“ (C) und wählen Sie „Halttafel oder EOA“.</translation>
    </message>
    <message>
        <source>Press Override, and then EOA. It lasts two minutes here; if its symbol goes, select it again.</source>
        <translation>Drücken Sie Override, dann EOA. Es wirkt hier zwei Minuten; erlischt das Symbol, wählen Sie es erneut.</translation>
    </message>
    <message>
        <source>Pass $first, run on sight, and stop before $second at ${marker + block in km}.</source>
        <translation>Fahren Sie an $first vorbei, weiter auf Sicht, und halten Sie vor $second in ${marker + block in km}.</translation>
    </message>
    <message>
        <source>Apply power (W), and keep to 25 km/h. Stop (S) at the platform, within 100 m of the marker at its end.</source>
        <translation>Schalten Sie Zugkraft auf (W) und fahren Sie höchstens 25 km/h. Halten Sie (S) am Bahnsteig, höchstens 100 m vor der Halttafel an seinem Ende.</translation>
    </message>
    <message>
        <source>Call again, and take down Instruction 1 for $second.</source>
        <translation>Rufen Sie wieder an und schreiben Sie Befehl 1 für $second mit.</translation>
    </message>
    <message>
        <source>Select Override again.</source>
        <translation>Wählen Sie erneut Override.</translation>
    </message>
    <message>
        <source>Pass $second.</source>
        <translation>Fahren Sie an $second vorbei.</translation>
    </message>
    <message>
        <source>Apply power (W), and keep to 25 km/h.</source>
        <translation>Schalten Sie Zugkraft auf (W) und fahren Sie höchstens 25 km/h.</translation>
    </message>
    <message>
        <source>You have an authority again. Speed up to 35 km/h.</source>
        <translation>Sie haben wieder eine Fahrterlaubnis. Beschleunigen Sie auf 35 km/h.</translation>
    </message>
    <message>
        <source>In Full Supervision you need no longer run on sight. Apply power (W).</source>
        <translation>In Vollüberwachung müssen Sie nicht mehr auf Sicht fahren. Schalten Sie Zugkraft auf (W).</translation>
    </message>
    <message>
        <source>An authority is withdrawn</source>
        <translation>Rücknahme einer Fahrterlaubnis</translation>
    </message>
    <message>
        <source>The signaller takes part of your authority back, and holds you with Instruction 3 until Instruction 4.</source>
        <translation>Der Fahrdienstleiter nimmt einen Teil Ihrer Fahrterlaubnis zurück und hält Sie mit Befehl 3 fest, bis Befehl 4 kommt.</translation>
    </message>
    <message>
        <source>The signaller needs the junction ahead for another train. The RBC asks your on-board to give part of the authority back. It agrees only if you can still stop in comfort, and needs no answer from you: the end of authority just comes nearer in the planning area.</source>
        <translation>Der Fahrdienstleiter braucht die Abzweigstelle vor Ihnen für einen anderen Zug. Das RBC bittet Ihr Fahrzeuggerät, einen Teil der Fahrterlaubnis zurückzugeben. Es stimmt nur zu, wenn Sie noch bequem anhalten können, und braucht von Ihnen keine Antwort: Das Ende der Fahrterlaubnis rückt in der Streckenvorschau einfach näher.</translation>
    </message>
    <message>
        <source>Once you stand, Instruction 3 orders you to stay there. It ranks above the display. Even with a new authority you do not move until Instruction 4 has withdrawn it.</source>
        <translation>Sobald Sie stehen, weist Befehl 3 Sie an, stehen zu bleiben. Er hat Vorrang vor der Anzeige. Auch mit einer neuen Fahrterlaubnis fahren Sie erst, wenn Befehl 4 ihn widerrufen hat.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.33, C2.</source>
        <translation>Regeln: Anlage A 6.33, C2.</translation>
    </message>
    <message>
        <source>The display shows a new authority, but Instruction 3 still holds. Keep the brake on.</source>
        <translation>Eine neue Fahrterlaubnis wird angezeigt, aber Befehl 3 gilt weiter. Lassen Sie die Bremse angelegt.</translation>
    </message>
    <message>
        <source>Your authority now ends at marker $name. Stop close before it.</source>
        <translation>Ihre Fahrterlaubnis endet jetzt an Halttafel $name. Halten Sie dicht davor.</translation>
    </message>
    <message>
        <source>The signaller calls. Take down Instruction 3.</source>
        <translation>Der Fahrdienstleiter ruft an. Schreiben Sie Befehl 3 mit.</translation>
    </message>
    <message>
        <source>Stay where you are, whatever the display allows.</source>
        <translation>Bleiben Sie stehen, was auch immer die Anzeige erlaubt.</translation>
    </message>
    <message>
        <source>Keep the brake on. The signaller will call you.</source>
        <translation>Lassen Sie die Bremse angelegt. Der Fahrdienstleiter ruft Sie an.</translation>
    </message>
    <message>
        <source>The signaller calls again. Take down Instruction 4.</source>
        <translation>Der Fahrdienstleiter ruft wieder an. Schreiben Sie Befehl 4 mit.</translation>
    </message>
    <message>
        <source>You have an authority, and nothing holds you any more. Apply power (W).</source>
        <translation>Sie haben eine Fahrterlaubnis, und nichts hält Sie mehr. Schalten Sie Zugkraft auf (W).</translation>
    </message>
    <message>
        <source>Written orders</source>
        <translation>Schriftliche Befehle</translation>
    </message>
    <message>
        <source>Take down Instructions 5, 9 and 6, and obey them with no help from the display.</source>
        <translation>Schreiben Sie die Befehle 5, 9 und 6 mit und befolgen Sie sie ohne Hilfe der Anzeige.</translation>
    </message>
    <message>
        <source>A storm has passed over the line. Before you leave Cedar Cross, the signaller has three orders for you. The on-board knows of none: it will neither show them nor brake for them.</source>
        <translation>Ein Sturm ist über die Strecke gezogen. Vor der Abfahrt in Cedar Cross hat der Fahrdienstleiter drei Befehle für Sie. Das Fahrzeuggerät kennt keinen davon: Es zeigt sie nicht an und bremst nicht für sie.</translation>
    </message>
    <message>
        <source>Instruction 5 gives a speed, which holds until the whole train has left the stretch. Instruction 9 has you coast under damaged wire with the pantograph down. Instruction 6 has you run on sight: able to stop within what you see, and here at 40 km/h at most.</source>
        <translation>Befehl 5 nennt eine Geschwindigkeit; sie gilt, bis der ganze Zug den Abschnitt verlassen hat. Nach Befehl 9 rollen Sie mit gesenktem Stromabnehmer unter beschädigtem Fahrdraht durch. Nach Befehl 6 fahren Sie auf Sicht: so, dass Sie auf Sichtweite anhalten können, und hier mit höchstens 40 km/h.</translation>
    </message>
    <message>
        <source>They stay on your desk while they hold. The display can show your kilometre.</source>
        <translation>Die Befehle liegen auf Ihrem Pult, solange sie gelten. Ihren Streckenkilometer können Sie sich anzeigen lassen.</translation>
    </message>
    <message>
        <source>Rules: B2.9, C2.</source>
        <translation>Regeln: B2.9, C2.</translation>
    </message>
    <message>
        <source>The damaged wire is just ahead. Coast (X), and lower the pantograph now (P).</source>
        <translation>Der beschädigte Fahrdraht liegt dicht vor Ihnen. Lassen Sie rollen (X) und senken Sie jetzt den Stromabnehmer (P).</translation>
    </message>
    <message>
        <source>Instruction 6 begins just ahead. Brake (S) to 35 km/h now.</source>
        <translation>Gleich beginnt der Abschnitt von Befehl 6. Bremsen Sie jetzt (S) auf 35 km/h.</translation>
    </message>
    <message>
        <source>The signaller calls. Take down Instruction 5.</source>
        <translation>Der Fahrdienstleiter ruft an. Schreiben Sie Befehl 5 mit.</translation>
    </message>
    <message>
        <source>Keep the brake on, and press “Signaller” (C).</source>
        <translation>Lassen Sie die Bremse angelegt und drücken Sie „Fahrdienstleiter“ (C).</translation>
    </message>
    <message>
        <source>Take down Instruction 9.</source>
        <translation>Schreiben Sie Befehl 9 mit.</translation>
    </message>
    <message>
        <source>Keep the brake on. The signaller calls again in a moment.</source>
        <translation>Lassen Sie die Bremse angelegt. Der Fahrdienstleiter ruft gleich wieder an.</translation>
    </message>
    <message>
        <source>Take down Instruction 6.</source>
        <translation>Schreiben Sie Befehl 6 mit.</translation>
    </message>
    <message>
        <source>Have the display show your kilometre.</source>
        <translation>Lassen Sie sich Ihren Streckenkilometer anzeigen.</translation>
    </message>
    <message>
        <source>Press the symbol to the left of the clock, under the planning area.</source>
        <translation>Drücken Sie das Symbol links von der Uhr, unter der Streckenvorschau.</translation>
    </message>
    <message>
        <source>Set off, and keep to $limit from ${slow in km} to ${slow + 200 m in km}.</source>
        <translation>Fahren Sie ab. Von ${slow in km} bis ${slow + 200 m in km} gelten $limit.</translation>
    </message>
    <message>
        <source>Apply power (W), and coast (X) just under $limit. Stay there until Instruction 5 leaves your desk.</source>
        <translation>Schalten Sie Zugkraft auf (W) und lassen Sie knapp unter $limit rollen (X). Bleiben Sie dabei, bis Befehl 5 vom Pult verschwindet.</translation>
    </message>
    <message>
        <source>Lower the pantograph before ${dead in km}.</source>
        <translation>Senken Sie den Stromabnehmer vor ${dead in km}.</translation>
    </message>
    <message>
        <source>Run at about 50 km/h. At ${dead - 150 m in km}, coast (X) and lower the pantograph (P).</source>
        <translation>Fahren Sie etwa 50 km/h. Lassen Sie in ${dead - 150 m in km} rollen (X) und senken Sie den Stromabnehmer (P).</translation>
    </message>
    <message>
        <source>Raise it again beyond ${dead + 200 m in km}.</source>
        <translation>Heben Sie ihn hinter ${dead + 200 m in km} wieder.</translation>
    </message>
    <message>
        <source>Coast until Instruction 9 has left your desk. Then raise the pantograph (P).</source>
        <translation>Lassen Sie rollen, bis Befehl 9 vom Pult verschwunden ist. Heben Sie dann den Stromabnehmer (P).</translation>
    </message>
    <message>
        <source>Run on sight from ${sight in km} to ${sight + 300 m in km}.</source>
        <translation>Fahren Sie von ${sight in km} bis ${sight + 300 m in km} auf Sicht.</translation>
    </message>
    <message>
        <source>Brake (S) to 35 km/h before ${sight in km}. Stay at that speed, and watch the track.</source>
        <translation>Bremsen Sie (S) vor ${sight in km} auf 35 km/h. Bleiben Sie bei dieser Geschwindigkeit und beobachten Sie das Gleis.</translation>
    </message>
    <message>
        <source>The barriers have failed. Stop, take down Instruction 8, sound the horn, and pass slowly.</source>
        <translation>Die Schranken sind gestört. Halten Sie an, schreiben Sie Befehl 8 mit, pfeifen Sie und fahren Sie langsam hinüber.</translation>
    </message>
    <message>
        <source>The barriers of the level crossing at ${crossing in km} have stayed open. The on-board supervises the crossing like an end of authority, and shows its symbol under the dial, at the latest when you stand before it.</source>
        <translation>Die Schranken des Bahnübergangs (BÜ) in ${crossing in km} sind offen geblieben. Das Fahrzeuggerät überwacht ihn wie ein Ende der Fahrterlaubnis und zeigt sein Symbol unter dem Tacho, spätestens wenn Sie davor stehen.</translation>
    </message>
    <message>
        <source>Once you have stopped before it, the display allows a low speed. That is not yet permission: call the signaller for Instruction 8.</source>
        <translation>Sobald Sie davor gehalten haben, lässt die Anzeige eine niedrige Geschwindigkeit zu. Das ist noch keine Erlaubnis: Holen Sie beim Fahrdienstleiter Befehl 8 ein.</translation>
    </message>
    <message>
        <source>Then sound the horn, and pass only if the crossing is clear. Speed up as soon as the front is over and the display allows it, so that you do not block the road for long.</source>
        <translation>Pfeifen Sie dann und fahren Sie nur, wenn der Bahnübergang frei ist. Beschleunigen Sie, sobald die Zugspitze hinüber ist und die Anzeige es erlaubt, damit Sie die Straße rasch räumen.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.44, B2.7.</source>
        <translation>Regeln: Anlage A 6.44, B2.7.</translation>
    </message>
    <message>
        <source>Stop before the level crossing at ${crossing in km}.</source>
        <translation>Halten Sie vor dem Bahnübergang in ${crossing in km}.</translation>
    </message>
    <message>
        <source>Brake (S) when the pointer turns yellow. Stop about 100 m before the road, and leave the brake on.</source>
        <translation>Bremsen Sie (S), wenn der Zeiger gelb wird. Halten Sie etwa 100 m vor der Straße und lassen Sie die Bremse angelegt.</translation>
    </message>
    <message>
        <source>Report the crossing, and take down Instruction 8.</source>
        <translation>Melden Sie den Bahnübergang und schreiben Sie Befehl 8 mit.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Crossing not protected”.</source>
        <translation>Drücken Sie „Fahrdienstleiter“ (C) und wählen Sie „BÜ nicht gesichert“.</translation>
    </message>
    <message>
        <source>Sound the horn.</source>
        <translation>Pfeifen Sie.</translation>
    </message>
    <message>
        <source>Hold H for a second or two.</source>
        <translation>Halten Sie H ein bis zwei Sekunden gedrückt.</translation>
    </message>
    <message>
        <source>The crossing is clear. Pass it at no more than $limit.</source>
        <translation>Der Bahnübergang ist frei. Befahren Sie ihn mit höchstens $limit.</translation>
    </message>
    <message>
        <source>Apply a little power (W), and coast (X) at ${limit - 5 km/h} until the symbol of the crossing goes.</source>
        <translation>Schalten Sie wenig Zugkraft auf (W) und lassen Sie bei ${limit - 5 km/h} rollen (X), bis das Symbol des Bahnübergangs erlischt.</translation>
    </message>
    <message>
        <source>The front is over. Speed up to 40 km/h.</source>
        <translation>Die Zugspitze ist hinüber. Beschleunigen Sie auf 40 km/h.</translation>
    </message>
    <message>
        <source>Apply power (W). You need not wait for the rear of the train.</source>
        <translation>Schalten Sie Zugkraft auf (W). Auf den Zugschluss brauchen Sie nicht zu warten.</translation>
    </message>
    <message>
        <source>The RBC refuses Shunting, and then does not answer at all. Tell the signaller each time.</source>
        <translation>Das RBC lehnt das Rangieren ab und antwortet dann gar nicht mehr. Verständigen Sie jedes Mal den Fahrdienstleiter.</translation>
    </message>
    <message>
        <source>You are to shunt up to the wagons ahead. In level 2 the RBC must allow that, and today it will not.</source>
        <translation>Sie sollen an die Wagen vor Ihnen heranrangieren. In Level 2 muss das RBC das erlauben, und heute tut es das nicht.</translation>
    </message>
    <message>
        <source>“SH refused” means that the RBC has said no. If no answer comes, the on-board repeats the request three times, 15 s apart. After a minute it shows “SH request failed”, and ends the session.</source>
        <translation>„SH abgelehnt“ heißt: Das RBC hat Nein gesagt. Kommt keine Antwort, wiederholt das Fahrzeuggerät die Anfrage dreimal im Abstand von 15 s. Nach einer Minute zeigt es „SH-Anfrage fehlgeschlagen“ und baut die Verbindung ab.</translation>
    </message>
    <message>
        <source>In both cases the mode stays Stand By, and you may not move. Tell the signaller before you try anything else, and do as you are told.</source>
        <translation>In beiden Fällen bleibt die Betriebsart Bereitschaft, und Sie dürfen nicht fahren. Verständigen Sie den Fahrdienstleiter, bevor Sie etwas anderes versuchen, und folgen Sie seinen Anweisungen.</translation>
    </message>
    <message>
        <source>The train was moved although Shunting was not granted</source>
        <translation>Der Zug wurde bewegt, obwohl Rangieren nicht erlaubt war</translation>
    </message>
    <message>
        <source>Ask for Shunting.</source>
        <translation>Fordern Sie Rangieren an.</translation>
    </message>
    <message>
        <source>In the Main window, hold “Shunting” for 2 s.</source>
        <translation>Halten Sie „Rangieren“ im Menü 2 s gedrückt.</translation>
    </message>
    <message>
        <source>Shunting is refused. Tell the signaller.</source>
        <translation>Rangieren wurde abgelehnt. Verständigen Sie den Fahrdienstleiter.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Shunting refused”.</source>
        <translation>Drücken Sie „Fahrdienstleiter“ (C) und wählen Sie „Rangieren abgelehnt“.</translation>
    </message>
    <message>
        <source>The area was not yet released for shunting. It is now. Ask for Shunting again.</source>
        <translation>Der Bereich war noch nicht zum Rangieren freigegeben. Jetzt ist er es. Fordern Sie Rangieren erneut an.</translation>
    </message>
    <message>
        <source>When the signaller says so, ask for Shunting again.</source>
        <translation>Fordern Sie Rangieren erneut an, wenn der Fahrdienstleiter es sagt.</translation>
    </message>
    <message>
        <source>Stay where you are until the request has failed.</source>
        <translation>Bleiben Sie stehen, bis die Anfrage fehlgeschlagen ist.</translation>
    </message>
    <message>
        <source>This takes a minute. Keep the brake on, and watch the texts.</source>
        <translation>Das dauert eine Minute. Lassen Sie die Bremse angelegt und achten Sie auf die Textmeldungen.</translation>
    </message>
    <message>
        <source>The request has failed. Tell the signaller.</source>
        <translation>Die Anfrage ist fehlgeschlagen. Verständigen Sie den Fahrdienstleiter.</translation>
    </message>
    <message>
        <source>The RBC has a fault, so there is no shunting for now. Secure your train, and close the desk.</source>
        <translation>Das RBC ist gestört, vorerst wird nicht rangiert. Sichern Sie Ihren Zug und rüsten Sie das Pult ab.</translation>
    </message>
    <message>
        <source>There is no shunting for now. Close the desk.</source>
        <translation>Vorerst wird nicht rangiert. Rüsten Sie das Pult ab.</translation>
    </message>
    <message>
        <source>Keep the brake on, and press D.</source>
        <translation>Lassen Sie die Bremse angelegt und drücken Sie D.</translation>
    </message>
    <message>
        <source>A fault changes the train data. Validate them at a stand, and go on with Instruction 1.</source>
        <translation>Eine Störung ändert die Zugdaten. Bestätigen Sie sie im Stillstand und fahren Sie mit Befehl 1 weiter.</translation>
    </message>
    <message>
        <source>A bogie of your train will fail. The train reports less brake, a lower top speed and a higher axle load. The display shows “Train data changed”, and the on-board brakes to a stand.</source>
        <translation>An Ihrem Zug wird ein Drehgestell ausfallen. Der Zug meldet weniger Bremsvermögen, eine niedrigere Höchstgeschwindigkeit und eine höhere Achslast. Die Anzeige meldet „Zugdaten geändert“, und das Fahrzeuggerät bremst bis zum Stillstand.</translation>
    </message>
    <message>
        <source>Brake too, and acknowledge once you stand. Then check the proposed data against the train's sheet, which has changed as well, and validate them.</source>
        <translation>Bremsen Sie mit und quittieren Sie im Stillstand. Vergleichen Sie dann die vorgeschlagenen Daten mit dem Zugdatenblatt, das sich ebenfalls geändert hat, und bestätigen Sie sie.</translation>
    </message>
    <message>
        <source>The route may not bear the new axle load, so the authority is cut back to where you stand. If no new one comes, only the signaller can let you go on, with Instruction 1.</source>
        <translation>Der Fahrweg trägt die neue Achslast vielleicht nicht. Deshalb wird die Fahrterlaubnis auf Ihren Standort gekürzt. Kommt keine neue, kann nur der Fahrdienstleiter Sie weiterfahren lassen, mit Befehl 1.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.4, 6.39.</source>
        <translation>Regeln: Anlage A 6.4, 6.39.</translation>
    </message>
    <message>
        <source>The train data have changed. Put your brake on, and wait for the stand.</source>
        <translation>Die Zugdaten haben sich geändert. Bremsen Sie mit und warten Sie den Stillstand ab.</translation>
    </message>
    <message>
        <source>Apply the full brake (B).</source>
        <translation>Stellen Sie den Hebel auf Vollbremsung (B).</translation>
    </message>
    <message>
        <source>Acknowledge, to release the on-board's brake.</source>
        <translation>Quittieren Sie, um die Zwangsbremsung aufzuheben.</translation>
    </message>
    <message>
        <source>Check the new train data against the sheet, and validate them.</source>
        <translation>Vergleichen Sie die neuen Zugdaten mit dem Zugdatenblatt und bestätigen Sie sie.</translation>
    </message>
    <message>
        <source>If the window has closed, press Main and then “Train data”.</source>
        <translation>Hat sich das Fenster geschlossen, drücken Sie Menü und dann „Zugdaten“.</translation>
    </message>
    <message>
        <source>No new authority comes. Call the signaller, and take down Instruction 1.</source>
        <translation>Es kommt keine neue Fahrterlaubnis. Rufen Sie den Fahrdienstleiter an und schreiben Sie Befehl 1 mit.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Train data changed”.</source>
        <translation>Drücken Sie „Fahrdienstleiter“ (C) und wählen Sie „Zugdaten geändert“.</translation>
    </message>
    <message>
        <source>Close any window that is still open. Press Override, and then EOA.</source>
        <translation>Schließen Sie noch offene Fenster. Drücken Sie Override, dann EOA.</translation>
    </message>
    <message>
        <source>Set off, and run on sight.</source>
        <translation>Fahren Sie ab, und zwar auf Sicht.</translation>
    </message>
    <message>
        <source>Apply power (W), and keep to 25 km/h until an authority comes.</source>
        <translation>Schalten Sie Zugkraft auf (W) und fahren Sie höchstens 25 km/h, bis eine Fahrterlaubnis kommt.</translation>
    </message>
    <message>
        <source>You have an authority again. Speed up to 50 km/h.</source>
        <translation>Sie haben wieder eine Fahrterlaubnis. Beschleunigen Sie auf 50 km/h.</translation>
    </message>
    <message>
        <source>Apply power (W). With less brake, the pointer will turn yellow earlier than you are used to.</source>
        <translation>Schalten Sie Zugkraft auf (W). Mit weniger Bremsvermögen wird der Zeiger früher gelb als gewohnt.</translation>
    </message>
    <message>
        <source>Trackside malfunction and unsuitable route</source>
        <translation>Streckenstörung und ungeeigneter Fahrweg</translation>
    </message>
    <message>
        <source>Two texts call for a report. For one of them you must also stop, and stay until you are released.</source>
        <translation>Zwei Textmeldungen müssen Sie weitermelden. Bei einer davon müssen Sie auch anhalten und auf die Erlaubnis zur Weiterfahrt warten.</translation>
    </message>
    <message>
        <source>Not every trouble brakes the train, so read each text as it appears.</source>
        <translation>Nicht jede Störung bremst den Zug. Lesen Sie deshalb jede Textmeldung sofort.</translation>
    </message>
    <message>
        <source>“Trackside malfunction” means that a balise group has reported a fault of its equipment. Your authority still holds. Tell the signaller at once; you need not stop for that.</source>
        <translation>„Störung der Streckenausrüstung“ heißt: Eine Balisengruppe hat einen Fehler ihrer Ausrüstung gemeldet. Ihre Fahrterlaubnis gilt weiter. Verständigen Sie sofort den Fahrdienstleiter; anhalten müssen Sie dafür nicht.</translation>
    </message>
    <message>
        <source>“Route unsuitable” means that your train does not fit the route that is set: it is too large, too heavy, or needs other power. Stop with the service brake, and call. Instruction 3 then holds you, whatever the display allows, until Instruction 4 withdraws it.</source>
        <translation>„Fahrweg ungeeignet“ heißt: Ihr Zug passt nicht zum eingestellten Fahrweg. Er ist zu groß, zu schwer oder braucht ein anderes Stromsystem. Halten Sie mit der Betriebsbremse an und rufen Sie an. Befehl 3 hält Sie dann fest, was auch immer die Anzeige erlaubt, bis Befehl 4 ihn widerruft.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.38, 6.42.</source>
        <translation>Regeln: Anlage A 6.38, 6.42.</translation>
    </message>
    <message>
        <source>Report the trackside malfunction.</source>
        <translation>Melden Sie die Störung der Streckenausrüstung.</translation>
    </message>
    <message>
        <source>Coast (X). Press “Signaller” (C), and choose “Trackside malfunction”.</source>
        <translation>Lassen Sie rollen (X). Drücken Sie „Fahrdienstleiter“ (C) und wählen Sie „Streckenstörung“.</translation>
    </message>
    <message>
        <source>Drive on, and keep watching the texts.</source>
        <translation>Fahren Sie weiter und achten Sie auf die Textmeldungen.</translation>
    </message>
    <message>
        <source>Your authority still holds.</source>
        <translation>Ihre Fahrterlaubnis gilt weiter.</translation>
    </message>
    <message>
        <source>The route is unsuitable. Stop the train.</source>
        <translation>Der Fahrweg ist ungeeignet. Halten Sie an.</translation>
    </message>
    <message>
        <source>Report it, and take down Instruction 3.</source>
        <translation>Melden Sie das und schreiben Sie Befehl 3 mit.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Route unsuitable”.</source>
        <translation>Drücken Sie „Fahrdienstleiter“ (C) und wählen Sie „Fahrweg ungeeignet“.</translation>
    </message>
    <message>
        <source>Stay at a stand while the signaller sets another route.</source>
        <translation>Bleiben Sie stehen, während der Fahrdienstleiter einen anderen Fahrweg einstellt.</translation>
    </message>
    <message>
        <source>Your whole authority comes back, but Instruction 3 still holds you. Keep the brake on.</source>
        <translation>Sie erhalten die ganze Fahrterlaubnis zurück, aber Befehl 3 gilt weiter. Lassen Sie die Bremse angelegt.</translation>
    </message>
    <message>
        <source>Take down Instruction 4.</source>
        <translation>Schreiben Sie Befehl 4 mit.</translation>
    </message>
    <message>
        <source>Tripped by balises</source>
        <translation>Trip durch Balisen</translation>
    </message>
    <message>
        <source>A linking error trips the train, and you go on with Instruction 2. After a second trip you cannot.</source>
        <translation>Ein Verkettungsfehler löst einen Trip aus, und Sie fahren mit Befehl 2 weiter. Nach einem zweiten Trip geht das nicht mehr.</translation>
    </message>
    <message>
        <source>Linking tells the on-board where each balise group lies, and which way round. If an important one is missing or turned, the train is tripped with “Balise read error”.</source>
        <translation>Durch die Verkettung weiß das Fahrzeuggerät, wo jede Balisengruppe liegt und in welcher Richtung. Fehlt eine wichtige oder liegt sie verkehrt, folgt ein Trip mit „Balisenlesefehler“.</translation>
    </message>
    <message>
        <source>Brake, acknowledge at the stand, and call. With Instruction 2 you select Start. No RBC answers in level 1, so you run on sight in Staff Responsible to the next signal.</source>
        <translation>Bremsen Sie, quittieren Sie im Stillstand und rufen Sie an. Mit Befehl 2 wählen Sie Start. In Level 1 antwortet kein RBC; Sie fahren daher in SR auf Sicht zum nächsten Signal.</translation>
    </message>
    <message>
        <source>Further on lie balises of a system version that your on-board does not know. They trip the train with “Trackside not compatible”. Report that too: your train cannot go on under ETCS.</source>
        <translation>Später folgen Balisen mit einer Systemversion, die Ihr Fahrzeuggerät nicht kennt. Sie lösen einen Trip mit „Strecke nicht kompatibel“ aus. Melden Sie auch das: Unter ETCS kann Ihr Zug nicht weiterfahren.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.14, 6.41, 6.43.</source>
        <translation>Regeln: Anlage A 6.14, 6.41, 6.43.</translation>
    </message>
    <message>
        <source>Select Start, and acknowledge Staff Responsible.</source>
        <translation>Wählen Sie Start und quittieren Sie SR.</translation>
    </message>
    <message>
        <source>Run on sight past signal G6, whose balises give you a new authority.</source>
        <translation>Fahren Sie auf Sicht an Signal G6 vorbei. Seine Balisen geben Ihnen eine neue Fahrterlaubnis.</translation>
    </message>
    <message>
        <source>Apply power (W), and stay under 40 km/h.</source>
        <translation>Schalten Sie Zugkraft auf (W) und bleiben Sie unter 40 km/h.</translation>
    </message>
    <message>
        <source>The trackside is not compatible. Report the trip.</source>
        <translation>Die Strecke ist nicht kompatibel. Melden Sie den Trip.</translation>
    </message>
    <message>
        <source>Your journey ends here. Take down Instruction 3.</source>
        <translation>Ihre Fahrt endet hier. Schreiben Sie Befehl 3 mit.</translation>
    </message>
    <message>
        <source>Keep the brake on. The signaller calls you back.</source>
        <translation>Lassen Sie die Bremse angelegt. Der Fahrdienstleiter ruft zurück.</translation>
    </message>
    <message>
        <source>An authority that ends in a radio hole</source>
        <translation>Die Fahrterlaubnis endet im Funkloch</translation>
    </message>
    <message>
        <source>In a tunnel without radio no new authority can reach you. Pass the marker with Instruction 1.</source>
        <translation>In einem Tunnel ohne Funk erreicht Sie keine neue Fahrterlaubnis. Fahren Sie mit Befehl 1 an der Halttafel vorbei.</translation>
    </message>
    <message>
        <source>Crag Tunnel has no data radio. The on-board knows that, shows the radio hole symbol, and does not brake for the silence. You may run as far as your authority reaches.</source>
        <translation>Im Crag-Tunnel gibt es keinen Datenfunk. Das Fahrzeuggerät weiß das, zeigt das Funkloch-Symbol und bremst nicht wegen der Funkstille. Sie dürfen fahren, so weit Ihre Fahrterlaubnis reicht.</translation>
    </message>
    <message>
        <source>Today it ends inside the tunnel, at marker $name. No new one can reach you there, however long you wait. So stop at the marker, and call; the phone still works.</source>
        <translation>Heute endet sie im Tunnel, an Halttafel $name. Dort erreicht Sie keine neue, so lange Sie auch warten. Halten Sie also vor der Halttafel und rufen Sie an; das Telefon funktioniert noch.</translation>
    </message>
    <message>
        <source>Select Override only once you have read Instruction 1 back. Then run on sight until the RBC is heard again.</source>
        <translation>Wählen Sie Override erst, wenn Sie Befehl 1 wiederholt haben. Fahren Sie dann auf Sicht, bis sich das RBC wieder meldet.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.30, 6.39.</source>
        <translation>Regeln: Anlage A 6.30, 6.39.</translation>
    </message>
    <message>
        <source>Drive into the tunnel, and look for the radio hole symbol.</source>
        <translation>Fahren Sie in den Tunnel und achten Sie auf das Funkloch-Symbol.</translation>
    </message>
    <message>
        <source>Stop at marker $name, where your authority ends.</source>
        <translation>Halten Sie vor Halttafel $name. Dort endet Ihre Fahrterlaubnis.</translation>
    </message>
    <message>
        <source>Follow the hook down. Stop within 100 m of the marker, and leave the brake on (B).</source>
        <translation>Folgen Sie dem sinkenden Haken. Halten Sie höchstens 100 m vor der Halttafel und lassen Sie die Bremse angelegt (B).</translation>
    </message>
    <message>
        <source>Report where you stand, and take down Instruction 1.</source>
        <translation>Melden Sie Ihren Standort und schreiben Sie Befehl 1 mit.</translation>
    </message>
    <message>
        <source>Stand within 100 m of the marker. Press “Signaller” (C), and choose “Marker or end of authority”.</source>
        <translation>Halten Sie höchstens 100 m vor der Halttafel. Drücken Sie „Fahrdienstleiter“ (C) und wählen Sie „Halttafel oder EOA“.</translation>
    </message>
    <message>
        <source>Run on sight out of the tunnel, until the radio is back.</source>
        <translation>Fahren Sie auf Sicht aus dem Tunnel, bis die Funkverbindung wieder besteht.</translation>
    </message>
    <message>
        <source>A failed handover</source>
        <translation>Gestörte RBC-Übergabe</translation>
    </message>
    <message>
        <source>The next RBC cannot be reached. Check the radio data, report, and pass the marker with Instruction 1.</source>
        <translation>Das nächste RBC ist nicht erreichbar. Prüfen Sie die Funkdaten, melden Sie die Störung und fahren Sie mit Befehl 1 an der Halttafel vorbei.</translation>
    </message>
    <message>
        <source>At ${border in km} the next RBC should take your train over, but today it does not answer. The first one lets you go all the same, and the radio symbol shows that there is no connection.</source>
        <translation>In ${border in km} soll das nächste RBC Ihren Zug übernehmen, aber heute antwortet es nicht. Das erste entlässt Sie trotzdem, und das Funksymbol zeigt, dass keine Verbindung besteht.</translation>
    </message>
    <message>
        <source>This line does not brake for that. Your authority holds as far as marker $name, and nobody can extend it.</source>
        <translation>Auf dieser Strecke folgt darauf keine Zwangsbremsung. Ihre Fahrterlaubnis gilt bis Halttafel $name, und niemand kann sie verlängern.</translation>
    </message>
    <message>
        <source>Stop there, and check the level and the radio data. If they are right, tell the signaller. With Instruction 1 you select Override, and run on sight until the RBC answers.</source>
        <translation>Halten Sie dort und prüfen Sie Level und Funkdaten. Stimmen sie, verständigen Sie den Fahrdienstleiter. Mit Befehl 1 wählen Sie Override und fahren auf Sicht, bis das RBC antwortet.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.39, 6.48.</source>
        <translation>Regeln: Anlage A 6.39, 6.48.</translation>
    </message>
    <message>
        <source>Drive over the border at ${border in km}, and watch the radio symbol.</source>
        <translation>Fahren Sie über die Grenze in ${border in km} und beobachten Sie das Funksymbol.</translation>
    </message>
    <message>
        <source>There is no connection. Check the level and the radio data in the data view.</source>
        <translation>Es besteht keine Verbindung. Prüfen Sie Level und Funkdaten in der Datenansicht.</translation>
    </message>
    <message>
        <source>The data are right. Report the radio failure, and take down Instruction 1.</source>
        <translation>Die Daten stimmen. Melden Sie den Funkausfall und schreiben Sie Befehl 1 mit.</translation>
    </message>
    <message>
        <source>Close the window, and stand within 100 m of the marker. Press “Signaller” (C), and choose “No radio connection”.</source>
        <translation>Schließen Sie das Fenster und halten Sie höchstens 100 m vor der Halttafel. Drücken Sie „Fahrdienstleiter“ (C) und wählen Sie „Keine Funkverbindung“.</translation>
    </message>
    <message>
        <source>Run on sight past the marker, until the radio is back.</source>
        <translation>Fahren Sie auf Sicht an der Halttafel vorbei, bis die Funkverbindung wieder besteht.</translation>
    </message>
    <message>
        <source>A failed level transition</source>
        <translation>Gestörter Levelwechsel</translation>
    </message>
    <message>
        <source>The level does not change at the board. Tell the signaller, and change it by hand at a stand.</source>
        <translation>Das Level wechselt an der Tafel nicht. Verständigen Sie den Fahrdienstleiter und wechseln Sie es im Stillstand von Hand.</translation>
    </message>
    <message>
        <source>At ${border in km} a board marks the change from level 2 to level 1. Today the order for it does not reach your train: nothing is announced, and the level symbol stays as it is.</source>
        <translation>In ${border in km} zeigt eine Tafel den Wechsel von Level 2 nach Level 1. Heute erreicht der Auftrag dazu Ihren Zug nicht: Nichts wird angekündigt, und das Levelsymbol bleibt unverändert.</translation>
    </message>
    <message>
        <source>The on-board cannot notice that. In level 2 it would ignore the authorities from the signals' balises, so it is up to you to compare the symbol with the board.</source>
        <translation>Das Fahrzeuggerät kann das nicht bemerken. In Level 2 würde es die Fahrterlaubnisse der Signalbalisen übergehen. Sie müssen also selbst das Symbol mit der Tafel vergleichen.</translation>
    </message>
    <message>
        <source>Stop, and tell the signaller. Then select level 1 by hand, which is possible only at a stand, and drive on.</source>
        <translation>Halten Sie an und verständigen Sie den Fahrdienstleiter. Wählen Sie dann Level 1 von Hand, was nur im Stillstand geht, und fahren Sie weiter.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.1, 6.46.</source>
        <translation>Regeln: Anlage A 6.1, 6.46.</translation>
    </message>
    <message>
        <source>Choose Level 1, and press the input field to accept it.</source>
        <translation>Wählen Sie Level 1 und drücken Sie zum Übernehmen auf das Eingabefeld.</translation>
    </message>
    <message>
        <source>A level was selected that the board does not show</source>
        <translation>Ein Level wurde gewählt, das die Tafel nicht zeigt</translation>
    </message>
    <message>
        <source>The level was changed before the signaller was told</source>
        <translation>Das Level wurde gewechselt, bevor der Fahrdienstleiter verständigt war</translation>
    </message>
    <message>
        <source>Drive past the level board at ${border in km}, and watch the level symbol.</source>
        <translation>Fahren Sie an der Leveltafel in ${border in km} vorbei und beobachten Sie das Levelsymbol.</translation>
    </message>
    <message>
        <source>The level has not changed. Stop the train.</source>
        <translation>Das Level hat nicht gewechselt. Halten Sie an.</translation>
    </message>
    <message>
        <source>Report the failed transition.</source>
        <translation>Melden Sie den gestörten Levelwechsel.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Level transition failed”.</source>
        <translation>Drücken Sie „Fahrdienstleiter“ (C) und wählen Sie „Levelwechsel gestört“.</translation>
    </message>
    <message>
        <source>Select level 1.</source>
        <translation>Wählen Sie Level 1.</translation>
    </message>
    <message>
        <source>Press Main, and then Level.</source>
        <translation>Drücken Sie Menü, dann Level.</translation>
    </message>
    <message>
        <source>Drive on past signal W2, whose balises extend your authority.</source>
        <translation>Fahren Sie an Signal W2 vorbei. Seine Balisen verlängern Ihre Fahrterlaubnis.</translation>
    </message>
    <message>
        <source>Close the window, and apply power (W).</source>
        <translation>Schließen Sie das Fenster und schalten Sie Zugkraft auf (W).</translation>
    </message>
    <message>
        <source>Fire in a tunnel</source>
        <translation>Brand im Tunnel</translation>
    </message>
    <message>
        <source>Stop in the tunnel's safe area, then reverse out of the smoke and report.</source>
        <translation>Halten Sie im Haltebereich des Tunnels, setzen Sie aus dem Rauch zurück und melden Sie sich.</translation>
    </message>
    <message>
        <source>A train is on fire in Scar Tunnel, and you learn of it as you run in. Stop with your whole train in the safe area, where passengers can get out. The tunnel symbol shows the distance to it, and turns grey inside it.</source>
        <translation>Im Scar-Tunnel brennt ein Zug; Sie erfahren es bei der Einfahrt. Halten Sie mit dem ganzen Zug im sicheren Haltebereich, wo die Reisenden aussteigen können. Das Tunnelsymbol zeigt die Entfernung dorthin und wird im Haltebereich grau.</translation>
    </message>
    <message>
        <source>If smoke comes towards you, there is no time to change cabs. Where the reversing symbol is shown at a stand, select Backward and acknowledge. The on-board then supervises your speed, and the distance that you may run.</source>
        <translation>Zieht Rauch auf Sie zu, bleibt keine Zeit für einen Führerraumwechsel. Wird im Stillstand das Symbol für Rückwärtsfahrt angezeigt, wählen Sie Rückwärts und quittieren. Das Fahrzeuggerät überwacht dann Ihre Geschwindigkeit und den erlaubten Weg.</translation>
    </message>
    <message>
        <source>Report once you stand again. Closing the desk ends Reversing.</source>
        <translation>Melden Sie sich, sobald Sie wieder stehen. Das Abrüsten des Pults beendet die Rückwärtsfahrt.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.35, 6.36.</source>
        <translation>Regeln: Anlage A 6.35, 6.36.</translation>
    </message>
    <message>
        <source>Show the tunnel's safe area on the display.</source>
        <translation>Lassen Sie sich den Haltebereich im Tunnel anzeigen.</translation>
    </message>
    <message>
        <source>Press the tunnel symbol below the speed dial, at the left. Stay a little under the hook.</source>
        <translation>Drücken Sie das Tunnelsymbol links unter dem Tacho. Bleiben Sie knapp unter dem Haken.</translation>
    </message>
    <message>
        <source>A train is on fire ahead of you. Stop in the safe area.</source>
        <translation>Vor Ihnen brennt ein Zug. Halten Sie im Haltebereich.</translation>
    </message>
    <message>
        <source>Stop with the whole train in the safe area.</source>
        <translation>Halten Sie mit dem ganzen Zug im Haltebereich.</translation>
    </message>
    <message>
        <source>Stop with the front between ${area + 250 m in km} and ${area_end - 50 m in km}, and leave the brake on (B).</source>
        <translation>Halten Sie mit der Zugspitze zwischen ${area + 250 m in km} und ${area_end - 50 m in km} und lassen Sie die Bremse angelegt (B).</translation>
    </message>
    <message>
        <source>The smoke is coming your way. Reverse out of the tunnel; the track behind you is clear.</source>
        <translation>Der Rauch zieht auf Sie zu. Setzen Sie aus dem Tunnel zurück; das Gleis hinter Ihnen ist frei.</translation>
    </message>
    <message>
        <source>Smoke is coming. Change to Reversing.</source>
        <translation>Rauch zieht heran. Wechseln Sie in die Rückwärtsfahrt.</translation>
    </message>
    <message>
        <source>Keep the brake on, and choose Backward (R).</source>
        <translation>Lassen Sie die Bremse angelegt und wählen Sie Rückwärts (R).</translation>
    </message>
    <message>
        <source>Reverse until you are out of the tunnel.</source>
        <translation>Setzen Sie zurück, bis Sie aus dem Tunnel sind.</translation>
    </message>
    <message>
        <source>Apply power (W), and stay under 30 km/h. The number at the left is the distance that you may still run.</source>
        <translation>Schalten Sie Zugkraft auf (W) und bleiben Sie unter 30 km/h. Die Zahl links ist der Weg, den Sie noch fahren dürfen.</translation>
    </message>
    <message>
        <source>Stop before the distance is used up.</source>
        <translation>Halten Sie an, bevor der Weg aufgebraucht ist.</translation>
    </message>
    <message>
        <source>Report that you have reversed.</source>
        <translation>Melden Sie, dass Sie zurückgesetzt haben.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Reversing”.</source>
        <translation>Drücken Sie „Fahrdienstleiter“ (C) und wählen Sie „Rückwärtsfahrt“.</translation>
    </message>
    <message>
        <source>Close the desk.</source>
        <translation>Rüsten Sie das Pult ab.</translation>
    </message>
    <message>
        <source>Press D.</source>
        <translation>Drücken Sie D.</translation>
    </message>
    <message>
        <source>The on-board fails</source>
        <translation>Das Fahrzeuggerät fällt aus</translation>
    </message>
    <message>
        <source>A system failure stops the train. Reset the on-board once, report, and start again with Instruction 7.</source>
        <translation>Ein Systemfehler hält den Zug an. Starten Sie das Fahrzeuggerät einmal neu, melden Sie die Störung und fahren Sie mit Befehl 7 wieder ab.</translation>
    </message>
    <message>
        <source>When the on-board finds a fault that affects safety, it applies the emergency brake and shows only the System Failure symbol.</source>
        <translation>Erkennt das Fahrzeuggerät einen sicherheitsrelevanten Fehler, löst es eine Zwangsbremsung aus und zeigt nur noch das Symbol Systemfehler.</translation>
    </message>
    <message>
        <source>Brake too. At the stand, switch ETCS off and on once, which repeats its self-test. Do not isolate it. If the fault came back, your train could not go on.</source>
        <translation>Bremsen Sie mit. Schalten Sie ETCS im Stillstand einmal aus und wieder ein; das wiederholt den Selbsttest. Betätigen Sie nicht den Störschalter. Käme der Fehler wieder, könnte Ihr Zug nicht weiterfahren.</translation>
    </message>
    <message>
        <source>Today it passes the test. Report the failure all the same: Instruction 3 holds you while you enter the data again. This line has level 1. When you are ready, call for Instruction 7, and only then acknowledge Staff Responsible.</source>
        <translation>Heute gelingt der Selbsttest. Melden Sie die Störung trotzdem: Befehl 3 hält Sie fest, während Sie die Daten neu eingeben. Diese Strecke hat Level 1. Sind Sie abfahrbereit, holen Sie Befehl 7 ein und quittieren erst dann SR.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.2, 6.49, 6.52, B2.15.</source>
        <translation>Regeln: Anlage A 6.2, 6.49, 6.52, B2.15.</translation>
    </message>
    <message>
        <source>Click “Signaller”, and choose “On-board failed”. The key C would type into the driver ID.</source>
        <translation>Klicken Sie auf „Fahrdienstleiter“ und wählen Sie „Fahrzeuggerät gestört“. Die Taste C würde in die Tf-Nummer schreiben.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “On-board failed”.</source>
        <translation>Drücken Sie „Fahrdienstleiter“ (C) und wählen Sie „Fahrzeuggerät gestört“.</translation>
    </message>
    <message>
        <source>Staff Responsible was acknowledged before Instruction 7</source>
        <translation>SR wurde vor Befehl 7 quittiert</translation>
    </message>
    <message>
        <source>A level was selected that the line does not have</source>
        <translation>Ein Level wurde gewählt, das die Strecke nicht hat</translation>
    </message>
    <message>
        <source>Drive on at up to $speed.</source>
        <translation>Fahren Sie mit höchstens $speed weiter.</translation>
    </message>
    <message>
        <source>The on-board has failed. Put your brake on, and wait for the stand.</source>
        <translation>Das Fahrzeuggerät ist gestört. Bremsen Sie mit und warten Sie den Stillstand ab.</translation>
    </message>
    <message>
        <source>Switch ETCS off, and on again.</source>
        <translation>Schalten Sie ETCS aus und wieder ein.</translation>
    </message>
    <message>
        <source>Press Ctrl+Shift+P to switch it off, and again to switch it on.</source>
        <translation>Drücken Sie Strg+Umschalt+P zum Ausschalten und noch einmal zum Einschalten.</translation>
    </message>
    <message>
        <source>Report the failure, and take down Instruction 3.</source>
        <translation>Melden Sie die Störung und schreiben Sie Befehl 3 mit.</translation>
    </message>
    <message>
        <source>Enter your driver ID, the level and the train's data again.</source>
        <translation>Geben Sie Tf-Nummer, Level und Zugdaten neu ein.</translation>
    </message>
    <message>
        <source>In the Main window, press Train data.</source>
        <translation>Drücken Sie „Zugdaten“ im Menü.</translation>
    </message>
    <message>
        <source>Report that you are ready, and take down Instruction 7.</source>
        <translation>Melden Sie sich abfahrbereit und schreiben Sie Befehl 7 mit.</translation>
    </message>
    <message>
        <source>Run on sight past signal D8, whose balises give you a new authority.</source>
        <translation>Fahren Sie auf Sicht an Signal D8 vorbei. Seine Balisen geben Ihnen eine neue Fahrterlaubnis.</translation>
    </message>
    <message>
        <source>The lost speed restriction</source>
        <translation>Die verlorene Langsamfahrstelle</translation>
    </message>
    <message>
        <source>After a restart the RBC no longer sends a restriction. Keep to it all the same, and report it.</source>
        <translation>Nach einem Neustart sendet das RBC eine Langsamfahrstelle nicht mehr. Halten Sie sie trotzdem ein und melden Sie das.</translation>
    </message>
    <message>
        <source>In October 2017 a signalling computer of the Cambrian Coast line in Wales restarted overnight without its temporary speed restrictions. The signallers' screen still showed them. Next morning a train approached a level crossing at 80 km/h instead of 30 km/h. No accident followed, and a driver reported the fault (RAIB report 17/2019).</source>
        <translation>Im Oktober 2017 startete ein Rechner der Signaltechnik an der Cambrian Coast Line in Wales nachts neu, ohne seine Langsamfahrstellen. Der Bildschirm der Fahrdienstleiter zeigte sie weiter an. Am nächsten Morgen fuhr ein Zug mit 80 km/h statt 30 km/h auf einen Bahnübergang zu. Es kam zu keinem Unfall, und ein Triebfahrzeugführer meldete den Fehler (RAIB-Bericht 17/2019).</translation>
    </message>
    <message>
        <source>Your RBC has restarted too. Your notices give $limit from ${begin in km} to the Dune Path crossing at ${crossing in km}. Here boards mark it too.</source>
        <translation>Auch Ihr RBC wurde neu gestartet. Ihr Verzeichnis der Langsamfahrstellen nennt $limit von ${begin in km} bis zum Bahnübergang Dune Path in ${crossing in km}. Hier stehen dafür auch Tafeln.</translation>
    </message>
    <message>
        <source>The on-board supervises only what it is told. If the planning area lacks the restriction, keep to it yourself, and report it.</source>
        <translation>Das Fahrzeuggerät überwacht nur, was ihm übermittelt wird. Fehlt die Langsamfahrstelle in der Streckenvorschau, halten Sie sie selbst ein und melden das.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 5.1.</source>
        <translation>Regeln: Anlage A 5.1.</translation>
    </message>
    <message>
        <source>Drive on, and look for the restriction in the planning area.</source>
        <translation>Fahren Sie weiter und suchen Sie die Langsamfahrstelle in der Streckenvorschau.</translation>
    </message>
    <message>
        <source>It should show as a drop in speed at ${begin in km}. Stay a little under the hook.</source>
        <translation>In ${begin in km} müsste die Geschwindigkeit dort sinken. Bleiben Sie knapp unter dem Haken.</translation>
    </message>
    <message>
        <source>It is missing. Slow down to $limit before ${begin in km}.</source>
        <translation>Die Langsamfahrstelle fehlt. Bremsen Sie vor ${begin in km} auf $limit.</translation>
    </message>
    <message>
        <source>The display will not warn you. Brake (S) from the first board on, and be under $limit at the second.</source>
        <translation>Die Anzeige warnt Sie nicht. Bremsen Sie (S) ab der ersten Tafel, sodass Sie an der zweiten unter $limit sind.</translation>
    </message>
    <message>
        <source>Keep to $limit until you are over the crossing.</source>
        <translation>Fahren Sie höchstens $limit, bis Sie über den Bahnübergang sind.</translation>
    </message>
    <message>
        <source>The hook shows more, but the lower speed holds.</source>
        <translation>Der Haken zeigt mehr, aber die niedrigere Geschwindigkeit gilt.</translation>
    </message>
    <message>
        <source>Report the missing restriction.</source>
        <translation>Melden Sie die fehlende Langsamfahrstelle.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Speed restriction missing”.</source>
        <translation>Drücken Sie „Fahrdienstleiter“ (C) und wählen Sie „Langsamfahrstelle fehlt“.</translation>
    </message>
    <message>
        <source>The RBC first rejects your train, and then offers Shunting in place of an authority. Call each time.</source>
        <translation>Das RBC weist Ihren Zug erst ab und bietet dann Rangieren statt einer Fahrterlaubnis an. Rufen Sie jedes Mal an.</translation>
    </message>
    <message>
        <source>You prepare train $number for a run in level 2, and two things will not go as you expect.</source>
        <translation>Sie bereiten Zug $number für eine Fahrt in Level 2 vor. Zwei Dinge laufen anders als erwartet.</translation>
    </message>
    <message>
        <source>First the RBC cannot place your train, and the display shows “Train is rejected”. Tell the signaller, who has it put right. Then connect again.</source>
        <translation>Zuerst kann das RBC Ihren Zug nicht orten, und die Anzeige meldet „Zug abgewiesen“. Verständigen Sie den Fahrdienstleiter; er lässt das beheben. Verbinden Sie sich dann erneut.</translation>
    </message>
    <message>
        <source>Later you select Start and expect an authority, but the symbol for Shunting flashes. Do not acknowledge it out of habit: in Shunting you have no authority, and it may be meant for another train. Tell the signaller first, and then do as you are told.</source>
        <translation>Später wählen Sie Start und erwarten eine Fahrterlaubnis, aber das Symbol für Rangieren blinkt. Quittieren Sie nicht aus Gewohnheit: Beim Rangieren haben Sie keine Fahrterlaubnis, und vielleicht ist ein anderer Zug gemeint. Verständigen Sie zuerst den Fahrdienstleiter und folgen Sie dann seinen Anweisungen.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.40.</source>
        <translation>Regeln: Anlage A 6.40.</translation>
    </message>
    <message>
        <source>Choose Level 2, and press the input field to accept it.</source>
        <translation>Wählen Sie Level 2 und drücken Sie zum Übernehmen auf das Eingabefeld.</translation>
    </message>
    <message>
        <source>Open the desk, and connect to the RBC in level 2.</source>
        <translation>Rüsten Sie das Pult auf und verbinden Sie sich in Level 2 mit dem RBC.</translation>
    </message>
    <message>
        <source>Press D, and fill in each window that opens.</source>
        <translation>Drücken Sie D und füllen Sie jedes Fenster aus, das sich öffnet.</translation>
    </message>
    <message>
        <source>Your train is rejected. Tell the signaller.</source>
        <translation>Ihr Zug wurde abgewiesen. Verständigen Sie den Fahrdienstleiter.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Train rejected”.</source>
        <translation>Drücken Sie „Fahrdienstleiter“ (C) und wählen Sie „Zug abgewiesen“.</translation>
    </message>
    <message>
        <source>The RBC will accept your train now. Connect to it again.</source>
        <translation>Das RBC nimmt Ihren Zug jetzt an. Verbinden Sie sich erneut.</translation>
    </message>
    <message>
        <source>Connect to the RBC again.</source>
        <translation>Verbinden Sie sich erneut mit dem RBC.</translation>
    </message>
    <message>
        <source>In the Main window press Level, and accept Level 2.</source>
        <translation>Drücken Sie „Level“ im Menü und übernehmen Sie Level 2.</translation>
    </message>
    <message>
        <source>Enter the train data from the train's sheet.</source>
        <translation>Geben Sie die Zugdaten vom Zugdatenblatt ein.</translation>
    </message>
    <message>
        <source>In the Main window, press “Train data”.</source>
        <translation>Drücken Sie „Zugdaten“ im Menü.</translation>
    </message>
    <message>
        <source>Enter the running number, and select Start.</source>
        <translation>Geben Sie die Zugnummer ein und wählen Sie Start.</translation>
    </message>
    <message>
        <source>In the Main window, press Start.</source>
        <translation>Drücken Sie „Start“ im Menü.</translation>
    </message>
    <message>
        <source>Shunting is offered. Tell the signaller before you acknowledge.</source>
        <translation>Rangieren wird angeboten. Verständigen Sie den Fahrdienstleiter, bevor Sie quittieren.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Shunting offered”.</source>
        <translation>Drücken Sie „Fahrdienstleiter“ (C) und wählen Sie „Rangieren angeboten“.</translation>
    </message>
    <message>
        <source>The signaller confirms it. Acknowledge Shunting.</source>
        <translation>Der Fahrdienstleiter bestätigt es. Quittieren Sie Rangieren.</translation>
    </message>
    <message>
        <source>Your train is in the way. Shunt forward to marker $name, at no more than $speed.</source>
        <translation>Ihr Zug steht im Weg. Rangieren Sie mit höchstens $speed vorwärts bis Halttafel $name.</translation>
    </message>
    <message>
        <source>Shunt up to marker $name, and stop within 50 m of it.</source>
        <translation>Rangieren Sie bis Halttafel $name und halten Sie höchstens 50 m davor.</translation>
    </message>
    <message>
        <source>Apply power (W), and keep to $speed. The on-board will not stop you, so brake (S) in good time.</source>
        <translation>Schalten Sie Zugkraft auf (W) und fahren Sie höchstens $speed. Das Fahrzeuggerät hält Sie nicht an; bremsen Sie (S) also rechtzeitig.</translation>
    </message>
    <message>
        <source>The train rolls back on a gradient. Secure it, release the on-board's brake, and start uphill.</source>
        <translation>Der Zug rollt in einer Steigung zurück. Sichern Sie ihn, heben Sie die Zwangsbremsung auf und fahren Sie am Berg an.</translation>
    </message>
    <message>
        <source>You stand at High Fell, facing up a gradient of $slope ‰. For this exercise the track behind you is closed, and you will let the train roll back on purpose.</source>
        <translation>Sie stehen in High Fell in einer Steigung von $slope ‰. Für diese Übung ist das Gleis hinter Ihnen gesperrt, und Sie lassen den Zug absichtlich zurückrollen.</translation>
    </message>
    <message>
        <source>After 6 m the on-board brakes, and shows “Runaway movement”. Its brake goes off as soon as you acknowledge. So secure the train with your own brake first, or it will roll again.</source>
        <translation>Nach 6 m bremst das Fahrzeuggerät und zeigt „Unzulässige Bewegung“. Seine Bremse löst, sobald Sie quittieren. Sichern Sie den Zug also zuerst mit Ihrer eigenen Bremse, sonst rollt er wieder.</translation>
    </message>
    <message>
        <source>Then start uphill. Move the lever from brake to power without a pause.</source>
        <translation>Fahren Sie dann am Berg an. Bewegen Sie den Hebel ohne Pause von Bremse auf Fahren.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.37.</source>
        <translation>Regeln: Anlage A 6.37.</translation>
    </message>
    <message>
        <source>Release the brake, and let the train roll back.</source>
        <translation>Lösen Sie die Bremse und lassen Sie den Zug zurückrollen.</translation>
    </message>
    <message>
        <source>Put the lever to coasting (X), and apply no power. Wait for the on-board to brake.</source>
        <translation>Stellen Sie den Hebel auf Rollen (X) und schalten Sie keine Zugkraft auf. Warten Sie, bis das Fahrzeuggerät bremst.</translation>
    </message>
    <message>
        <source>Secure the train with your own brake.</source>
        <translation>Sichern Sie den Zug mit Ihrer eigenen Bremse.</translation>
    </message>
    <message>
        <source>Start uphill, and speed up to $speed.</source>
        <translation>Fahren Sie am Berg an und beschleunigen Sie auf $speed.</translation>
    </message>
    <message>
        <source>Press X, and at once W five times for full power.</source>
        <translation>Drücken Sie X und sofort fünfmal W für volle Zugkraft.</translation>
    </message>
    <message>
        <source>Surprise drive</source>
        <translation>Überraschungsfahrt</translation>
    </message>
    <message>
        <source>An ordinary run to the next station. What happens on the way is different each time.</source>
        <translation>Eine gewöhnliche Fahrt zum nächsten Bahnhof. Was unterwegs geschieht, ist jedes Mal anders.</translation>
    </message>
    <message>
        <source>Take your train from Ashcombe to Wrenfield, at ${platform_end in km}. The line has level 2 and allows $speed. On this train you work the pantograph and the main switch yourself.</source>
        <translation>Fahren Sie Ihren Zug von Ashcombe nach Wrenfield in ${platform_end in km}. Die Strecke hat Level 2 und erlaubt $speed. Auf diesem Zug bedienen Sie Stromabnehmer und Hauptschalter selbst.</translation>
    </message>
    <message>
        <source>Nobody tells you what will happen on the way. Watch the display, the line and the phone, and act as you have learnt. If you stand and cannot go on, call the signaller.</source>
        <translation>Niemand sagt Ihnen, was unterwegs geschieht. Achten Sie auf Anzeige, Strecke und Telefon und handeln Sie, wie Sie es gelernt haben. Wenn Sie stehen und nicht weiterkönnen, rufen Sie den Fahrdienstleiter an.</translation>
    </message>
    <message>
        <source>Rules: all that the course has covered.</source>
        <translation>Regeln: alle, die der Kurs behandelt hat.</translation>
    </message>
    <message>
        <source>Take the train to Wrenfield, and deal with whatever happens.</source>
        <translation>Fahren Sie den Zug nach Wrenfield und meistern Sie, was unterwegs geschieht.</translation>
    </message>
    <message>
        <source>Drive as the display and your instructions allow. If you stand and cannot go on, call the signaller.</source>
        <translation>Fahren Sie, wie Anzeige und Befehle es erlauben. Wenn Sie stehen und nicht weiterkönnen, rufen Sie den Fahrdienstleiter an.</translation>
    </message>
    <message>
        <source>Stop at the platform.</source>
        <translation>Halten Sie am Bahnsteig.</translation>
    </message>
    <message>
        <source>Follow the hook down, and leave the brake on (B).</source>
        <translation>Folgen Sie dem sinkenden Haken und lassen Sie die Bremse angelegt (B).</translation>
    </message>
    <message>
        <source>From 3.4.0 to 3.6.0</source>
        <translation>Von 3.4.0 zu 3.6.0</translation>
    </message>
    <message>
        <source>Drive with both displays side by side, and see what is different in the newer baseline.</source>
        <translation>Fahren Sie mit beiden Anzeigen nebeneinander und sehen Sie, was in der neueren Baseline anders ist.</translation>
    </message>
    <message>
        <source>Your train has baseline 3.6.0. Beside its display you see what a train with 3.4.0 would show.</source>
        <translation>Ihr Zug hat Baseline 3.6.0. Neben seiner Anzeige sehen Sie, was ein Zug mit 3.4.0 zeigen würde.</translation>
    </message>
    <message>
        <source>3.4.0 warns you twice: first with a sound and white, then with yellow. 3.6.0 has no white. Its dial stays grey, with no distance, until the sound and yellow come together, 4 s before the older yellow.</source>
        <translation>3.4.0 warnt Sie zweimal: erst mit Ton und Weiß, dann mit Gelb. 3.6.0 hat kein Weiß. Der Tacho bleibt grau, ohne Zielentfernung, bis Ton und Gelb zusammen kommen, 4 s vor dem bisherigen Gelb.</translation>
    </message>
    <message>
        <source>So look ahead in the planning area. It gives each new speed as a number, and the next one to brake for in yellow. Its yellow line is where the dial will turn yellow.</source>
        <translation>Achten Sie also auf die Streckenvorschau. Sie nennt jede neue Geschwindigkeit als Zahl, das nächste Bremsziel in Gelb. An ihrer gelben Linie wird der Tacho gelb.</translation>
    </message>
    <message>
        <source>The hook and the brake interventions are the same in both.</source>
        <translation>Haken und Zwangsbremsungen sind bei beiden gleich.</translation>
    </message>
    <message>
        <source>Set off, and speed up to 70 km/h.</source>
        <translation>Fahren Sie ab und beschleunigen Sie auf 70 km/h.</translation>
    </message>
    <message>
        <source>Apply power (W), and then coast (X). In 3.6.0 the yellow line comes nearer as you gain speed. In 3.4.0 it keeps its place.</source>
        <translation>Schalten Sie Zugkraft auf (W) und lassen Sie dann rollen (X). Bei 3.6.0 rückt die gelbe Linie näher, je schneller Sie werden. Bei 3.4.0 bleibt sie an ihrem Ort.</translation>
    </message>
    <message>
        <source>Set the cruise control to about $speed.</source>
        <translation>Stellen Sie den Tempomaten auf etwa $speed.</translation>
    </message>
    <message>
        <source>Press V, and then E for more or Q for less. Only 3.6.0 shows the set speed, as a white dot on the dial.</source>
        <translation>Drücken Sie V, dann E für mehr oder Q für weniger. Nur 3.6.0 zeigt die Sollgeschwindigkeit, als weißen Punkt am Tacho.</translation>
    </message>
    <message>
        <source>Run on until the dial of 3.6.0 turns yellow.</source>
        <translation>Fahren Sie weiter, bis der Tacho von 3.6.0 gelb wird.</translation>
    </message>
    <message>
        <source>3.4.0 turns white well before that. In 3.6.0, only the yellow number and line tell you what is coming.</source>
        <translation>3.4.0 wird lange vorher weiß. Bei 3.6.0 sagen Ihnen nur die gelbe Zahl und die gelbe Linie, was kommt.</translation>
    </message>
    <message>
        <source>Brake to $limit.</source>
        <translation>Bremsen Sie auf $limit.</translation>
    </message>
    <message>
        <source>Keep the pointer under the hook. The older display turns yellow only 4 s later.</source>
        <translation>Halten Sie den Zeiger unter dem Haken. Die ältere Anzeige wird erst 4 s später gelb.</translation>
    </message>
    <message>
        <source>Stop within 100 m of signal N7.</source>
        <translation>Halten Sie höchstens 100 m vor Signal N7.</translation>
    </message>
    <message>
        <source>Coast (X), and brake (S) when the pointer turns yellow again. 3.6.0 marks the stop with a plain arrow and a 0. If you stand too far off, draw up.</source>
        <translation>Lassen Sie rollen (X) und bremsen Sie (S), wenn der Zeiger wieder gelb wird. 3.6.0 zeigt den Halt mit einem einfachen Pfeil und einer 0. Stehen Sie zu weit weg, rücken Sie vor.</translation>
    </message>
    <message>
        <source>Open Radio data in the Main window.</source>
        <translation>Öffnen Sie „Funkdaten“ im Menü.</translation>
    </message>
    <message>
        <source>Press Main, and then Radio data. This button is new. In level 2 it changes the RBC or the radio network.</source>
        <translation>Drücken Sie „Menü“, dann „Funkdaten“. Diese Taste ist neu. In Level 2 wechseln Sie damit das RBC oder das Funknetz.</translation>
    </message>
</context>
</TS>
