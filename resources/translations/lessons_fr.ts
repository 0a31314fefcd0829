<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_FR">
<context>
    <name></name>
    <message>
        <source>Start of mission in level 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wake a parked train, check its data against the sheet, and drive in Staff Responsible to the first signal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your train is parked on a level 1 line with signals. Before it can move, the on-board must know the driver, the level and the train.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The train has been re-formed, and the on-board still proposes the old data. Compare every field with the train's sheet on your desk: the braking curves are built on them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In level 1 a movement authority comes from balises. You drive to them in Staff Responsible, on sight and at 40 km/h at most. Acknowledge that mode only with an authority to move. Here that is signal A1 at proceed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.1, 6.2, 6.4, 6.14.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose “Level 1”, and press the input field to accept it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare each field with the sheet, type the right value where it differs, and press the field to accept it. Then press Yes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type $number, as on the sheet, and press the input field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A level other than 1 was entered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the desk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press “Desk A” among the controls, or D.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter your driver ID, and level 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter and validate the train data of the sheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press “Train data” in the Main window. The proposed length is not that of your train.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter your train running number, and select Start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press “Start” in the Main window. If it is grey, press “Train running number” first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See that signal A1 shows proceed, and acknowledge Staff Responsible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive past the signal, whose balises give you Full Supervision.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply power (W), and coast (X) at 30 km/h. Press the speed dial to see the limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start of mission in level 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect to the RBC, ask the signaller for Instruction 7, and drive in Staff Responsible to an authority.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your train is parked on a level 2 line without signals. Authorities come by radio from the radio block centre (RBC), so the start of mission includes connecting to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The on-board does not know where it stands, so the RBC can offer only Staff Responsible. That offer is no permission to move. Leave the symbol flashing and call the signaller, who dictates European Instruction 7. Take it down, read it back, and only then acknowledge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive on sight, at 40 km/h at most. At the first balises the train reports its position, and gets an authority.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.1, 6.2, 6.4, 6.14; Appendix C.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose “Level 2”, and press the input field to accept it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press “Use short number”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not acknowledge yet. Press “Signaller” (C), and choose “I am ready to start.”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A level other than 2 was entered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter your driver ID and level 2, and connect to the RBC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the connection has failed, press “Level” in the Main window to try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press “Train data” in the Main window. The symbol at the left edge shows that the radio is connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call the signaller, and take down Instruction 7.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “I am ready to start.”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acknowledge Staff Responsible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive on sight over the first balises.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply power (W), and coast (X) at 30 km/h. Without an authority you must stop at marker V2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pass marker V2 in Full Supervision.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your authority now leads past the marker. Keep to 40 km/h while “Entering FS” is shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Approaching an end of authority</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brake along the curve to a signal at stop, and come to a stand just before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You are running at 120 km/h in level 1. Signal S3, 2.3 km ahead, is at stop, and your authority ends there. The planning area shows it coming nearer, and the bar at the left counts the distance down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the pointer turns yellow, brake, and keep the pointer under the hook. Near the end the curve gives way to the release speed. Under it the on-board no longer stops you in time: that is up to you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop within 50 m of the signal, at the first attempt: any stand in the last 150 m ends the lesson.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look out at the red signal. Creep, and brake fully (B) so that you stop with it still in view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the release speed is supervised now. Stay under it, and stop by yourself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The train was tripped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run on until the indication tells you to brake.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold your speed, and watch the end of authority come down the planning area.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brake along the curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A steady, moderate brake is enough if you begin at once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop at the signal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let the train roll on, and keep braking as the red signal comes nearer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trip and recovery</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An emergency stop trips the train. Call the signaller, and go on with Instruction 2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You are running in level 2 when the signaller has to stop all trains. The emergency stop trips yours: the emergency brake comes on, the authority is deleted, and a text gives the reason.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assume that there is a danger. Put your own brake on, and acknowledge the trip once the train stands. Then call the signaller. You may select Start only when you have taken down Instruction 2 and read it back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply the full brake (B) before you acknowledge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed up to $speed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply power (W).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The train is tripped. Put your brake on, and wait for the stand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acknowledge the trip.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report the trip, and take down Instruction 2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call the signaller, and choose “My train has been tripped.”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask for a new authority.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Main, and then Start. Keep the brake on until the mode changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Get under way, up to 30 km/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You may move again. Apply power (W).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask the RBC for Shunting, move the train up to a marker, and leave the mode again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your train stands at Valley Junction in Stand By, connected to the RBC. It is to be moved up to the stop marker 250 m ahead, to free the platform. Wagons stand just beyond the marker.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In level 2 the RBC must allow Shunting. The on-board then supervises only a ceiling of 30 km/h: there is no authority and no braking curve, so where you stop is up to you. Look out of the window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop within 30 m before the marker, and then leave Shunting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select Shunting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the Main window, press “Shunting” and hold it for two seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move to the marker, and stop before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stay under 30 km/h; from that speed you need about 60 m to stop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave Shunting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw up first if you are short. Then press Main, and hold “Exit Shunting” for two seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slow down for an on-sight area, acknowledge it, and stop short of the wagons in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You are running at 80 km/h towards a platform that is partly occupied. From the location marker at km 1.300 your authority is on sight, at 30 km/h at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The on-board brakes you down to that speed as for any restriction. In the last 300 m, once you are slow enough, it asks you to acknowledge On Sight. From then on the track is not known to be clear, and the on-board knows nothing of what stands on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wagons stand at the platform, well before the end of your authority. Only your eyes tell you where. Stop within 40 m of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press the flashing On Sight symbol. With that you take over the lookout.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brake to 30 km/h for the on-sight area.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The planning area shows the fall in speed coming nearer. Follow the hook down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acknowledge On Sight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run on sight, and stop short of the wagons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stay under 30 km/h, and look out for the wagons. You need about 60 m to stop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level transition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave level 1 for a stretch without ETCS, which needs an acknowledgement, and come back in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You are running at 80 km/h in level 1. From km 1.200 to km 2.200 the line has no ETCS: that is level 0, where the on-board supervises only a ceiling of 100 km/h and the signals are your business.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A board marks each border, and a symbol under the dial announces it. Leaving for level 0 hands responsibility to you, so 200 m before the border the symbol begins to flash and must be acknowledged. If you have not done so 5 s after the border, the train is braked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coming back into level 1 needs no acknowledgement.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press the flashing level symbol, or Space. Keep your speed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive on until level 0 is announced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A little power (W) holds the speed. The announcement appears under the dial.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acknowledge the change, and pass the border.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep your speed, and watch the announcement.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive on in level 0 until level 1 is announced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no hook and no planning area here. Stay under 100 km/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pass the border into Full Supervision.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The level changes by itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Handover between RBCs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cross an RBC border at speed, with a speed restriction just before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You are driving a high-speed train in level 2. At the location marker at km 15 the area of the first RBC ends and that of the second begins. Before it, from km 12 to km 14, the line allows only 200 km/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The on-board calls the second RBC ahead of the border, reports to both as it crosses, and hangs up on the first when the whole train is over. None of this needs you: the radio symbol stays, and the authority runs on. Do not slow down for the border, and do not touch the level or the RBC data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The “Radio messages” panel shows what goes on behind the display.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The train was slowed below 100 km/h without cause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brake to 200 km/h for the restriction at km 12.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The planning area shows the fall in speed. Begin when the pointer turns yellow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cross the border at km 15 without slowing down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Watch the radio symbol at the left edge. It stays as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run on until the first RBC has let the train go.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first RBC ends its session once the rear of the train has crossed too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep going through an announced stretch without radio, and see the connection come back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You are running at 100 km/h in level 2, where 120 km/h is allowed. From km 0.900 to km 2.400 a tunnel has no radio coverage. The RBC has announced it, and the planning area shows it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elsewhere, 30 s of silence would brake the train. In an announced hole that supervision is suspended, and your authority stays valid. The connection will drop, and come back by itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep going. A train that stops in the hole cannot be reached.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not stop here. Apply power (W), and run through.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The train was stopped in the radio hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive on into the radio hole.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its symbol comes down the planning area, and appears under the dial when you reach it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep going as the connection drops.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Watch the radio symbol at the left edge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run through without stopping, until the connection is back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The radio symbol has gone, as expected. Beyond the hole the on-board calls the RBC by itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loss of radio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The radio fails without warning, and the train is braked. Wait for the RBC, and go on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You are running in level 2 when the radio network fails. At first your authority stays valid, and the on-board tries to call again. But the RBC could no longer stop you, so after 40 s of silence this line has the train braked, with the text “Communication error”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the stand the brake is released and your authority is cut back to the front of the train. Hold the train with your own brake. Do not move, and do not use Override: that needs the signaller's order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the network is back, the RBC sends a new authority.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive on at about 70 km/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A little power (W) holds the speed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The radio has failed. Go on within your authority until the on-board reacts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Watch the radio symbol at the left edge, and the texts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The train is braked. Put your own brake on, and let it stop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the lever to Brake (B) now, or the train will set off again at the stand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait for the connection and a new authority.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the brake on. The planning area is empty, because your authority ends here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have an authority again. Apply power (W).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missed balise group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A balise group is not read, and the train is braked. Go on with Override to the next signal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You are running at 60 km/h in level 1. The on-board knows which balise groups lie ahead, and where. The next one, at km 5.300, has been damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the group does not come, the on-board shows “Balise read error” and brakes. At the stand it cuts your authority back to the front of the train, and in level 1 only a balise can give you a new one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take it that the signaller has then ordered you to go on. Select Override, and drive in Staff Responsible to signal S2 at km 5.600, which shows proceed. While the override symbol is shown the limit is 30 km/h, and after that 40 km/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive on at about 60 km/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select Override.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Override at the right edge, and then EOA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive to signal S2, whose balises give you Full Supervision.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stay under 30 km/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passing an end of authority</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The authority ends at a stop marker. Check Instruction 1, use Override, and run on sight to the next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fault keeps the RBC from extending your authority beyond stop marker $first. Only the signaller can let you pass it, with Instruction 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before you read an instruction back, check that it names your train and your marker. If it does not, query it. Expect such a slip today.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Then select Override. The mode becomes Staff Responsible: run on sight, and keep to 30 km/h while the override symbol shows. The instruction reaches only to the next stop marker. The display will not warn you of that one, so look out for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 5.1, 6.14 and 6.39; Appendix C2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your train is $number, and your marker is $first. If the instruction names another, press “Query”; otherwise fill in the form and press “Read back”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop close before marker $first, at ${marker in km}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brake (S) when the pointer turns yellow. Stop within 100 m of the marker, and leave the brake on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call the signaller, and take down Instruction 1 for your train and marker.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call the signaller, and choose “I stand at a stop marker, or at my end of authority.”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Override, and then EOA. It lasts two minutes here; if its symbol goes, select it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pass $first, run on sight, and stop before $second at ${marker + block in km}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply power (W), and keep to 25 km/h. Stop (S) within 100 m of the next marker.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call again, and take down Instruction 1 for $second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select Override again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pass $second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply power (W), and keep to 25 km/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have an authority again. Speed up to 50 km/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In Full Supervision you need no longer run on sight. Apply power (W).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An authority is withdrawn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signaller takes part of your authority back, and holds you with Instruction 3 until Instruction 4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signaller needs the junction ahead for another train. The RBC asks your on-board to give part of the authority back. It agrees only if you can still stop in comfort, and needs no answer from you: the end of authority just comes nearer in the planning area.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Once you stand, Instruction 3 orders you to stay there. It ranks above the display. Even with a new authority you do not move until Instruction 4 has withdrawn it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.33; Appendix C2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The display shows a new authority, but Instruction 3 still holds. Keep the brake on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply power (W), and then coast (X).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your authority now ends at marker $name. Stop close before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signaller calls. Take down Instruction 3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stay where you are, whatever the display allows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the brake on. The signaller will call you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signaller calls again. Take down Instruction 4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have an authority, and nothing holds you any more. Apply power (W).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The barriers have failed. Stop, take down Instruction 8, sound the horn, and pass slowly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The barriers of the level crossing at ${crossing in km} have stayed open. The on-board supervises the crossing like an end of authority, and shows its symbol under the dial.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Once you have stopped before it, the display allows a low speed. That is not yet permission: call the signaller for Instruction 8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Then sound the horn, and pass only if the crossing is clear. Speed up as soon as the front is over, so that you do not block the road for long.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.44; Appendix B2, rule 7.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop before the level crossing at ${crossing in km}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brake (S) when the pointer turns yellow. Stop about 50 m before the road, and leave the brake on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report the crossing, and take down Instruction 8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call the signaller, and choose “A level crossing is not protected.”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound the horn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold H for a second or two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The crossing is clear. Pass it at no more than $limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply a little power (W), and coast (X) at ${limit - 5 km/h} until Instruction 8 leaves your desk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The front is over. Speed up to 40 km/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply power (W). You need not wait for the rear of the train.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
