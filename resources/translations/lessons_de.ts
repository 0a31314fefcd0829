<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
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
        <source>Rules: Appendix A 6.1, 6.2, 6.4, 6.14, C1, C2.</source>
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
        <source>Press “Signaller” (C), and choose “Ready to start”.</source>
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
        <source>Brake along the curve to a signal at stop, and pass it under the release speed once it has cleared.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your authority ends at signal S3, at ${signal in km}, which is at stop. The planning area shows that end coming nearer, and then the bar at the left counts the distance down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the pointer turns yellow, brake, and keep it under the falling hook. Near the end the curve gives way to the release speed, $release. Below it the on-board no longer stops you before the signal: that is up to you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop within 50 m of the signal. When it clears, your new authority waits in the balises at its foot. Draw up to them under the release speed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 5.1, 6.18.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the release speed is supervised now. Slow down to 15 km/h, and watch the signal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set off towards the signal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply power (W).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run on, and brake when the pointer turns yellow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed up to about $speed, and coast (X). Watch the end of authority come down the planning area.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop within 50 m of the signal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep under the hook, and creep for the last 100 m. If you stand too far off, draw up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signal has cleared. Pass it under the release speed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply a little power (W), and coast (X) at 10 km/h until the hook rises.</source>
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
        <source>Rules: Appendix A 6.34, 6.41.</source>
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
        <source>Press “Signaller” (C), and choose “Train tripped”.</source>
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
        <source>Your train stands in Stand By, connected to the RBC. You have agreed a shunting movement with the signaller: forward to marker Y1, to free the platform. The marker is the limit of shunting, and its balises trip a train that passes it. Wagons stand just beyond.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In level 2 the RBC must grant Shunting. The on-board then ends the radio session, and supervises only a ceiling, here $ceiling. There is no authority and no braking curve, so where you stop is up to you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop within 30 m of the marker. Leave Shunting as soon as the movement is over.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select Shunting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the Main window, hold “Shunting” for 2 s, and then let go.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move up, and stop within 30 m of marker Y1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run at 20 km/h, and creep at 10 km/h for the last 80 m. If you stand too far off, draw up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave Shunting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Main. Hold “Exit Shunting” for 2 s, and then let go.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acknowledge On Sight, suit your speed to the fog, and stop short of wagons that the on-board knows nothing of.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You are to join wagons that stand somewhere along the platform at Kiln Wharf. From ${area in km} your authority is on sight, at 40 km/h at most. Shortly before, once you are slow enough, the On Sight symbol flashes. By acknowledging it you take over the lookout.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On sight you must be able to stop within the track that you see to be free. The display gives the highest speed, not a safe one. From the start of the platform the fog is thick, and you see only $fog: run at 20 km/h there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop within 40 m of the wagons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.13, B2.9.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set off towards Kiln Wharf.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Be under 40 km/h before ${area in km}, and acknowledge On Sight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run at up to $speed. Brake (S) to 30 km/h when the pointer turns yellow, and the symbol appears.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run on sight to the platform, where the fog thickens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Be down to 20 km/h where the platform begins, at ${platform in km}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep to 20 km/h, and brake (B) as soon as you see them. If you stand too far off, draw up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level transition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave level 1 for a stretch without ETCS, drive by the boards there, and come back in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From ${border in km} to ${back in km} the line has no ETCS. That is level 0, and the mode is Unfitted. The on-board then supervises only a ceiling of 100 km/h: signals and speed boards are your business. A curve from ${board in km} allows only $limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A board marks each border, and a symbol under the dial announces it. Leaving for level 0 hands responsibility to you, so 300 m before the border the symbol flashes and must be acknowledged. If you have not done so 5 s after the border, the train is braked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coming back into level 1 needs no acknowledgement.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.7, 6.8, 6.16.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set off towards the border.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acknowledge level 0 when its symbol flashes, and pass the border.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed up to 75 km/h, and coast (X). The announcement appears under the dial.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Be down to $limit at the board before the curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no hook here, and nothing will warn you. Brake (S) now, for the board at ${board in km}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive on into level 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep to $limit. Level 1 is announced under the dial, and begins by itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Handover between RBCs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cross the border between two RBCs at speed, and leave the handover to the on-board.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You are running in level 2, where $limit is allowed. At a location marker ahead, the area of one RBC ends and that of the next begins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The on-board calls the second RBC before the border, reports to both as it crosses, and hangs up on the first when the whole train is over. None of this needs you: the radio symbol stays, and the second RBC extends your authority.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not slow down for the border, and do not touch the level or the RBC data. Just go on driving by the display.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.9, 6.12.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The train was slowed to 50 km/h without cause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed up to ${limit - 15 km/h}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply power (W), and then coast (X).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cross the border at the marker without slowing down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stay under the hook. Watch the radio symbol at the left edge, and the end of authority in the planning area.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run on until the whole train is over the border.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The second RBC has extended your authority. The radio symbol has stayed as it was.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed up to ${limit + 15 km/h} once the hook has risen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first RBC has let the train go. Apply power (W) when the hook stands at 160 km/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep going through an announced stretch without radio, and see the connection come back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From ${portal in km} to ${portal + hole in km} a tunnel has no radio coverage. The RBC has announced this radio hole, and the planning area shows it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elsewhere, 30 s of silence would brake the train. In an announced hole that supervision is suspended, and you may go on as far as your authority reaches. The connection will drop, and come back by itself. There is nothing to report.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep going: no new authority can reach a train in the hole.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.30.</source>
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
        <source>Apply power (W), and then coast (X). The line allows ${speed + 10 km/h}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run on into the radio hole.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its symbol comes down the planning area, and appears under the dial when you reach it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run through without stopping, until the connection is back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Watch the radio symbol at the left edge. Beyond the hole the on-board calls the RBC by itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The RBC has sent a new authority. Speed up to ${speed + 20 km/h}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The hook has moved up. Apply power (W).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loss of radio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The radio fails without warning, and the train is braked. Report it at the stand, and wait for the RBC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You are running in level 2 when the radio network fails. At first your authority stays valid. But the RBC could no longer stop you, so after 40 s of silence this line has the train braked, with the text “Communication error”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brake too: at the stand the on-board releases its brake, and cuts your authority back to the front of the train. Check the level and the radio data, and then call the signaller. Today you are told to wait for the network, so do not use Override.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.47, 6.48.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The radio has failed. Drive on until the on-board reacts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coast (X), and watch the radio symbol and the texts. It takes about 40 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The train is braked. Put your brake on, and wait for the stand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply the full brake (B), and leave it on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the level and the radio data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Data view at the right edge. The RBC's data are on its second page.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data are right. Report the communication error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Communication error”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait for the connection and a new authority.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close the window, and keep the brake on. Until then your authority ends here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The network is back. Carry on as your display allows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A balise group is not read, and the train is braked. Go on with Instruction 1 and Override.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You leave Fernhill in level 1. The on-board knows which balise groups lie ahead, and where. One of them has been torn off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When it does not come, the on-board shows “Balise read error” and brakes. At the stand it cuts your authority back to the front of the train, and in level 1 only a balise can give you a new one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report the error. Select Override only once you have read Instruction 1 back, and run on sight to the next signal. While the override symbol is shown the limit is 30 km/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.39, 6.45.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Get under way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive on at up to $speed, and watch the texts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stay a little under the hook.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report the balise error, and take down Instruction 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Balise read error”.</source>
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
        <source>Run on sight past signal F4, whose balises give you a new authority.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply power (W), and stay under 30 km/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A first tour of the display</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find your way about the display, set the train moving, and stop it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the display of ETCS, the European Train Control System. The on-board computer knows how far you may go, which is your movement authority, and how fast. It brakes if you do not keep to that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the left is the speed dial. The grey arc around it ends in a hook at the permitted speed, now $limit. On the right, the planning area shows the line ahead, with your train at the bottom. Texts appear under the dial.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take your time, and read the hint with each task. Rest the mouse on anything in the display to have it explained.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 5.1, 6.12.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the data view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press “Data view” at the right edge of the display. It shows what the on-board knows of your train.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the length of your train, and close the data view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same length is on the train's sheet on your desk. Close the window with the X at its lower left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look at the mode and the level, and choose Forward (F).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The symbol at the lower right of the dial is the mode: Full Supervision. The 2 at the left edge is the level: your authority comes by radio.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply power, and set off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each press of W moves the lever a notch from Brake towards Power. Press it until the train moves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed up to 50 km/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pointer and the number in it show your speed. The pointer stays grey while you are under the hook.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the power off (X), and coast for 300 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Watch the planning area move. Its lighter band widens where the permitted speed rises.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brake to a stand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each press of S moves the lever a notch towards Brake, and B is the full brake. Leave it on at the stand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed restrictions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep a restriction until the whole train has left it, whether the display shows it or not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A speed restriction holds for the whole train, and yours is $length long.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You stand in Staff Responsible in a station that allows 40 km/h. Signal T1 shows proceed, and its balises give you Full Supervision. They describe only the track ahead, so the hook rises while your rear is still in the station. The text “Entering FS” warns of that: keep to 40 km/h until it goes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further on, track works have a temporary restriction of $limit. This one the on-board knows. It leads you down to that speed, and holds the hook there until your rear is clear.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.12.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The train ran above 40 km/h while its rear was still in the station</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive past the signal into Full Supervision.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply power (W), and coast (X) at 30 km/h. The hook will rise, but do not follow it yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep to 40 km/h until “Entering FS” goes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text is under the dial. It stays until the whole train has passed the balises.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed up to 80 km/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole train is on known track now. Apply power (W).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brake to $limit for the track works.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coast (X), and watch the restriction come down the planning area. Brake (S) when the pointer turns yellow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep to $limit until the hook rises.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board for 100 km/h comes first. The hook waits until your rear has passed it too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed up to 70 km/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole train is clear of the works. Apply power (W).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The RBC asks whether the track is free up to the next marker. Say yes only when you can see that it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You are in On Sight, at 30 km/h at most. The RBC cannot tell whether the track between you and marker H4, at ${marker in km}, is free. So it asks you, with a picture and a Yes button to the right of the dial. Your Yes brings Full Supervision and the line speed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confirm only if you can see the marker, and all the track up to it. Not answering does no harm: you just stay on sight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Today fog hides the marker, and a works lorry has been reported on the track. Stop short of it, and wait until it has gone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.13, 6.19.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set off on sight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply power (W), and coast (X) at 20 km/h. Leave the question unanswered when it appears.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not confirm. Stop within 100 m of the lorry.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep to 20 km/h, and look out. The track is not free, so do not press Yes or Space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lorry has gone. Draw up until you see marker H4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not confirm yet, as the fog may hide more. Look out for a blue board with a yellow arrow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confirm that the track is free up to the marker.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Yes to the right of the dial once you see the marker. Until you do, you must stop before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed up to 50 km/h in Full Supervision.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your authority now leads past the marker. Apply power (W).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Through a national system into level 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hand the train over to a national system, drive by the lineside there, and enter level 2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At ${border in km} level 1 ends, and a national train protection system takes over. That is level NTC, in the mode National System. Its name appears under the dial: acknowledge it when it flashes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ETCS then supervises no speed, and national rules apply. The national system itself is not simulated. Drive by the signals, and keep to the $limit on the board.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level 2 begins at ${entry in km}. On the way the on-board connects to the RBC by itself, and gets an authority that waits for the border. Acknowledge this change too. Beyond it there are no signals, and you drive by the display.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.9, 6.11, 6.17.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acknowledge the national system, and pass the border.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed up to ${limit - 5 km/h}, and coast (X). The announcement appears under the dial.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive by the lineside until level 2 is announced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep to $limit without a hook. The radio symbol at the left edge shows when the RBC is connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acknowledge level 2, and pass the border.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep to $limit, and watch the announcement under the dial.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed up to 90 km/h once the hook has risen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The hook rises when the whole train has passed the board for 140 km/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive by the signals and boards, while ETCS watches in the background and shows no permitted speed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From signal L1, at ${area in km}, the line is equipped for Limited Supervision. Acknowledge that mode when its symbol flashes. The hook and the planning area then go, and you drive by the signals and boards, under national rules.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The on-board watches in the background, but it is told only of the greater dangers. It knows nothing of the curve at ${board in km}, where a board allows $limit. A quiet display does not mean that your speed is right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal L3, at the far end of Stonebridge station, is at stop. Come to a stand within 60 m of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.15.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The display will not tell you when to brake. Keep to $limit from the board, and to 30 km/h at the platform.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set off towards signal L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acknowledge Limited Supervision when its symbol flashes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coast (X) at 35 km/h. The symbol appears under the dial, and without your answer the hook falls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run at up to 70 km/h. Brake (S) at the board that announces the speed, for the display will not tell you to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop within 60 m of signal L3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The framed number at the top left is the lowest speed ahead that the on-board supervises. Be down to 30 km/h where the platform begins, and draw up to the red light.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New national values at a border</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run on sight over a border, beyond which the same mode allows a lower speed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each country sets its own national values, such as the speeds for On Sight, Staff Responsible, Shunting and Override. Balises or the RBC hand them to the train. No symbol or text announces that: you know it from the route book.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You are in On Sight, which allows 40 km/h here. Beyond the border it allows only $limit. The border is at marker G1, at ${border in km}, where the platform of Eastmark begins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new limit holds at once, and no braking curve leads down to it. Be slow enough before the marker, or the on-board brakes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.13.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press the speed dial to see the limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In On Sight the hook is hidden until you ask for it. It stands at 40 km/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cross the border at no more than $limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run at up to 35 km/h, and brake (S) to ${limit - 5 km/h} well before the platform. Then watch the hook drop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep to the new limit until Full Supervision begins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stay under $limit, and keep looking out. On Sight ends at the far end of the platform.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pantograph and main switch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coast through a section without wire, a neutral section and a change of the traction system.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This train leaves its pantograph and main switch to you. Each order first comes down the planning area, and then appears under the dial. A yellow symbol asks you to act; a grey one says that you are in the section.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three sections lie ahead. Lower the pantograph for the first. Open the main switch for the second, a neutral section. In the third the supply changes to $supply: do both. The train then selects the new system by itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep your speed up, as you have no power in them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.20, 6.21, 6.22.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The supply changes. Open the main switch (M), and lower the pantograph (P).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower the pantograph now (P).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the main switch now (M).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You may raise the pantograph now (P).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You may close the main switch now (M).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The main switch was closed while the supply changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower the pantograph when the yellow symbol asks for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coast (X), and watch the space under the dial. P works the pantograph.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raise it when the next yellow symbol allows it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coast, and keep the pantograph down until the symbol to raise it appears.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the main switch for the neutral section.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep to about $speed. When the yellow symbol appears, coast (X) and open the main switch (M).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close it after the section.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coast, and keep the main switch open until the symbol for the end of the section appears.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the change of supply, open the main switch and lower the pantograph.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep to about $speed. When the yellow symbols appear, open the main switch (M) and lower the pantograph (P).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under the new supply, raise the pantograph and close the main switch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coast (X) until the symbol to raise the pantograph appears. Then press P, and after it M.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Horn, air intakes and where not to stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound the horn, seal the train for a tunnel, stop only beyond it, and read the barred brakes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More orders come down the planning area, and appear under the dial in yellow when you must act.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound the horn before the path at the quarry. Close the air intakes for the tunnel, and open them only when the whole train is out. The tunnel is also a non-stopping area: help is hard to bring there, so run through.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At Stonebridge a special brake is barred. Other trains must switch off their regenerative, eddy current or magnetic shoe brake there, except in an emergency. Your lever works only the air brake, which stays allowed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.23 to 6.28.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close the air intakes now (I).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You may open the air intakes now (I).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You are in a non-stopping area. Release the brake (X), and run through.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The yellow symbol bars the regenerative brake, but not your lever. Brake (S) for the marker.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The yellow symbol bars the magnetic shoe brake, but not your lever. Brake (S) for the marker.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The yellow symbol bars the eddy current brake, but not your lever. Brake (S) for the marker.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound the horn when its symbol appears.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coast (X). When the yellow horn appears under the dial, hold H for a second or two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close the air intakes for the tunnel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep to about $speed. When the yellow symbol appears, close the air intakes (I).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the air intakes closed, and run on into the tunnel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop your train as soon as it is safe to do so. Staff need to check it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signaller wants you to stop, but not here. Run through, and then open the air intakes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep going. Open the air intakes (I) when the yellow symbol appears after the tunnel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop at the platform of Stonebridge, before marker S8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brake (S) when the pointer turns yellow. Stop within 100 m of the marker.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tandem working</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Help a train from its second engine in Non-Leading, and leave the mode at a stand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You man the second engine of a train that climbs to Summit. The leading engine has the authority. Yours must be in Non-Leading, where the on-board supervises no speed and no end of authority. The train already gives the signal that permits this mode.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In service you tell the leading driver when the mode shows, and again when it has ended. Here that driver and engine are not simulated: the tasks give the orders, and your lever moves the whole train.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At Summit the signal is taken away, and the mode ends. Have your brake on by then.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.32.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stand By asks for a driver ID. If your run is over, keep the brake on and close the desk (D).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The train ran far faster than the leading driver had asked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select Non-Leading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the brake on. Press Main, and hold “Non-Leading” for 2 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The leading driver asks for power. Speed up to $speed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply power (W). The dial shows no limit, so coast (X) once you are there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop at the platform of Summit, and leave the brake on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold about $speed up the bank. Brake (S) as you reach the platform.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Non-Leading has ended. Close the desk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mode is Stand By, which you would now confirm to the leading driver. Keep the brake on, and press D.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tell the on-board and the signaller that the rail is slippery, and stop at the next platform.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wet leaves lie on the line, and your wheels slid as you stopped at Oakwood. The brake now gives less than half of what it should. The on-board cannot know that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This network lets you select “Slippery rail”. The braking curves then begin earlier, and a symbol reminds you. As the signaller has not warned you, you must report it, so that other trains are warned.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Then run to Beech Hollow. Brake early: more brake will not stop you any sooner.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.29.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The train ran without “Slippery rail” selected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select “Slippery rail”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press “Spec”, and then Adhesion. Choose “Slippery rail”, and press the input field to accept it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tell the signaller.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Slippery rail”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set off, and speed up to ${speed - 10 km/h}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close any window that is still open, and apply power (W). Run no faster than $speed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop at Beech Hollow, within 80 m of marker $name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brake (S) as soon as the pointer turns yellow, and stay well under the hook. If you stop short, draw up.</source>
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
        <source>Rules: Appendix A 5.1, 6.14, 6.39, C2.</source>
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
        <source>Press “Signaller” (C), and choose “Marker or end of authority”.</source>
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
        <source>Apply power (W), and keep to 25 km/h. Stop (S) at the platform, within 100 m of the marker at its end.</source>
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
        <source>Rules: Appendix A 6.33, C2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The display shows a new authority, but Instruction 3 still holds. Keep the brake on.</source>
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
        <source>Written orders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take down Instructions 5, 9 and 6, and obey them with no help from the display.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A storm has passed over the line. Before you leave Cedar Cross, the signaller has three orders for you. The on-board knows of none: it will neither show them nor brake for them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instruction 5 gives a speed, which holds until the whole train has left the stretch. Instruction 9 has you coast under damaged wire with the pantograph down. Instruction 6 has you run on sight: able to stop within what you see, and here at 40 km/h at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They stay on your desk while they hold. The display can show your kilometre.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: B2.9, C2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The damaged wire is just ahead. Coast (X), and lower the pantograph now (P).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instruction 6 begins just ahead. Brake (S) to 35 km/h now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signaller calls. Take down Instruction 5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the brake on, and press “Signaller” (C).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take down Instruction 9.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the brake on. The signaller calls again in a moment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take down Instruction 6.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Have the display show your kilometre.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press the symbol to the left of the clock, under the planning area.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set off, and keep to $limit from ${slow in km} to ${slow + 200 m in km}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply power (W), and coast (X) just under $limit. Stay there until Instruction 5 leaves your desk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower the pantograph before ${dead in km}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run at about 50 km/h. At ${dead - 150 m in km}, coast (X) and lower the pantograph (P).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raise it again beyond ${dead + 200 m in km}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coast until Instruction 9 has left your desk. Then raise the pantograph (P).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run on sight from ${sight in km} to ${sight + 300 m in km}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brake (S) to 35 km/h before ${sight in km}. Stay at that speed, and watch the track.</source>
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
        <source>Then sound the horn, and pass only if the crossing is clear. Speed up as soon as the front is over and the display allows it, so that you do not block the road for long.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.44, B2.7.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop before the level crossing at ${crossing in km}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brake (S) when the pointer turns yellow. Stop about 100 m before the road, and leave the brake on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report the crossing, and take down Instruction 8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Crossing not protected”.</source>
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
        <source>Apply a little power (W), and coast (X) at ${limit - 5 km/h} until the symbol of the crossing goes.</source>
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
    <message>
        <source>The RBC refuses Shunting, and then does not answer at all. Tell the signaller each time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You are to shunt up to the wagons ahead. In level 2 the RBC must allow that, and today it will not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“SH refused” means that the RBC has said no. If no answer comes, the on-board repeats the request three times, 15 s apart. After a minute it shows “SH request failed”, and ends the session.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In both cases the mode stays Stand By, and you may not move. Tell the signaller before you try anything else, and do as you are told.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The train was moved although Shunting was not granted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask for Shunting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the Main window, hold “Shunting” for 2 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shunting is refused. Tell the signaller.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Shunting refused”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The area was not yet released for shunting. It is now. Ask for Shunting again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the signaller says so, ask for Shunting again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stay where you are until the request has failed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This takes a minute. Keep the brake on, and watch the texts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The request has failed. Tell the signaller.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The RBC has a fault, so there is no shunting for now. Secure your train, and close the desk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no shunting for now. Close the desk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the brake on, and press D.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fault changes the train data. Validate them at a stand, and go on with Instruction 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A bogie of your train will fail. The train reports less brake, a lower top speed and a higher axle load. The display shows “Train data changed”, and the on-board brakes to a stand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brake too, and acknowledge once you stand. Then check the proposed data against the train's sheet, which has changed as well, and validate them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The route may not bear the new axle load, so the authority is cut back to where you stand. If no new one comes, only the signaller can let you go on, with Instruction 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.4, 6.39.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The train data have changed. Put your brake on, and wait for the stand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply the full brake (B).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acknowledge, to release the on-board's brake.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the new train data against the sheet, and validate them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the window has closed, press Main and then “Train data”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No new authority comes. Call the signaller, and take down Instruction 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Train data changed”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close any window that is still open. Press Override, and then EOA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set off, and run on sight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply power (W), and keep to 25 km/h until an authority comes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply power (W). With less brake, the pointer will turn yellow earlier than you are used to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trackside malfunction and unsuitable route</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two texts call for a report. For one of them you must also stop, and stay until you are released.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not every trouble brakes the train, so read each text as it appears.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“Trackside malfunction” means that a balise group has reported a fault of its equipment. Your authority still holds. Tell the signaller at once; you need not stop for that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“Route unsuitable” means that your train does not fit the route that is set: it is too large, too heavy, or needs other power. Stop with the service brake, and call. Instruction 3 then holds you, whatever the display allows, until Instruction 4 withdraws it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.38, 6.42.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report the trackside malfunction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coast (X). Press “Signaller” (C), and choose “Trackside malfunction”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive on, and keep watching the texts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your authority still holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The route is unsuitable. Stop the train.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report it, and take down Instruction 3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Route unsuitable”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stay at a stand while the signaller sets another route.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your whole authority comes back, but Instruction 3 still holds you. Keep the brake on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take down Instruction 4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tripped by balises</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A linking error trips the train, and you go on with Instruction 2. After a second trip you cannot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linking tells the on-board where each balise group lies, and which way round. If an important one is missing or turned, the train is tripped with “Balise read error”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brake, acknowledge at the stand, and call. With Instruction 2 you select Start. No RBC answers in level 1, so you run on sight in Staff Responsible to the next signal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further on lie balises of a system version that your on-board does not know. They trip the train with “Trackside not compatible”. Report that too: your train cannot go on under ETCS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.14, 6.41, 6.43.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select Start, and acknowledge Staff Responsible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run on sight past signal G6, whose balises give you a new authority.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply power (W), and stay under 40 km/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The trackside is not compatible. Report the trip.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your journey ends here. Take down Instruction 3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the brake on. The signaller calls you back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An authority that ends in a radio hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a tunnel without radio no new authority can reach you. Pass the marker with Instruction 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crag Tunnel has no data radio. The on-board knows that, shows the radio hole symbol, and does not brake for the silence. You may run as far as your authority reaches.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Today it ends inside the tunnel, at marker $name. No new one can reach you there, however long you wait. So stop at the marker, and call; the phone still works.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select Override only once you have read Instruction 1 back. Then run on sight until the RBC is heard again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.30, 6.39.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive into the tunnel, and look for the radio hole symbol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop at marker $name, where your authority ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow the hook down. Stop within 100 m of the marker, and leave the brake on (B).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report where you stand, and take down Instruction 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stand within 100 m of the marker. Press “Signaller” (C), and choose “Marker or end of authority”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run on sight out of the tunnel, until the radio is back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have an authority again. Speed up to 45 km/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A failed handover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The next RBC cannot be reached. Check the radio data, report, and pass the marker with Instruction 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At ${border in km} the next RBC should take your train over, but today it does not answer. The first one lets you go all the same, and the radio symbol shows that there is no connection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This line does not brake for that. Your authority holds as far as marker $name, and nobody can extend it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop there, and check the level and the radio data. If they are right, tell the signaller. With Instruction 1 you select Override, and run on sight until the RBC answers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.39, 6.48.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive over the border at ${border in km}, and watch the radio symbol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no connection. Check the level and the radio data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data are right. Report the radio failure, and take down Instruction 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close the window, and stand within 100 m of the marker. Press “Signaller” (C), and choose “No radio connection”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run on sight past the marker, until the radio is back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A failed level transition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The level does not change at the board. Tell the signaller, and change it by hand at a stand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At ${border in km} a board marks the change from level 2 to level 1. Today the order for it does not reach your train: nothing is announced, and the level symbol stays as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The on-board cannot notice that. In level 2 it would ignore the authorities from the signals' balises, so it is up to you to compare the symbol with the board.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop, and tell the signaller. Then select level 1 by hand, which is possible only at a stand, and drive on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.1, 6.46.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose Level 1, and press the input field to accept it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A level was selected that the board does not show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The level was changed before the signaller was told</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive past the level board at ${border in km}, and watch the level symbol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The level has not changed. Stop the train.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report the failed transition.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Level transition failed”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select level 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Main, and then Level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive on past signal W2, whose balises extend your authority.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close the window, and apply power (W).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fire in a tunnel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop in the tunnel's safe area, then reverse out of the smoke and report.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A train is on fire in Scar Tunnel, and you learn of it as you run in. Stop with your whole train in the safe area, where passengers can get out. The tunnel symbol shows the distance to it, and turns grey inside it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If smoke comes towards you, there is no time to change cabs. Where the reversing symbol is shown at a stand, select Backward and acknowledge. The on-board then supervises your speed, and the distance that you may run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report once you stand again. Closing the desk ends Reversing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.35, 6.36.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the tunnel's safe area on the display.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press the tunnel symbol below the speed dial, at the left. Stay a little under the hook.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A train is on fire ahead of you. Stop in the safe area.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop with the whole train in the safe area.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop with the front between ${area + 250 m in km} and ${area_end - 50 m in km}, and leave the brake on (B).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The smoke is coming your way. Reverse out of the tunnel; the track behind you is clear.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smoke is coming. Change to Reversing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the brake on, and choose Backward (R).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reverse until you are out of the tunnel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply power (W), and stay under 30 km/h. The number at the left is the distance that you may still run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop before the distance is used up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report that you have reversed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Reversing”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close the desk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press D.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The on-board fails</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A system failure stops the train. Reset the on-board once, report, and start again with Instruction 7.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the on-board finds a fault that affects safety, it applies the emergency brake and shows only the System Failure symbol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brake too. At the stand, switch ETCS off and on once, which repeats its self-test. Do not isolate it. If the fault came back, your train could not go on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Today it passes the test. Report the failure all the same: Instruction 3 holds you while you enter the data again. This line has level 1. When you are ready, call for Instruction 7, and only then acknowledge Staff Responsible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.2, 6.49, 6.52, B2.15.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A level was selected that the line does not have</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive on at up to $speed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The on-board has failed. Put your brake on, and wait for the stand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch ETCS off, and on again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Ctrl+Shift+P to switch it off, and again to switch it on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report the failure, and take down Instruction 3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “On-board failed”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter your driver ID, the level and the train's data again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the Main window, press Train data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report that you are ready, and take down Instruction 7.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run on sight past signal D8, whose balises give you a new authority.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lost speed restriction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After a restart the RBC no longer sends a restriction. Keep to it all the same, and report it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In October 2017 a signalling computer of the Cambrian Coast line in Wales restarted overnight without its temporary speed restrictions. The signallers' screen still showed them. Next morning a train approached a level crossing at 80 km/h instead of 30 km/h. No accident followed, and a driver reported the fault (RAIB report 17/2019).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your RBC has restarted too. Your notices give $limit from ${begin in km} to the Dune Path crossing at ${crossing in km}. Here boards mark it too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The on-board supervises only what it is told. If the planning area lacks the restriction, keep to it yourself, and report it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 5.1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive on, and look for the restriction in the planning area.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It should show as a drop in speed at ${begin in km}. Stay a little under the hook.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is missing. Slow down to $limit before ${begin in km}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The display will not warn you. Brake (S) from the first board on, and be under $limit at the second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep to $limit until you are over the crossing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The hook shows more, but the lower speed holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report the missing restriction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Speed restriction missing”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The RBC first rejects your train, and then offers Shunting in place of an authority. Call each time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You prepare train $number for a run in level 2, and two things will not go as you expect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First the RBC cannot place your train, and the display shows “Train is rejected”. Tell the signaller, who has it put right. Then connect again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Later you select Start and expect an authority, but the symbol for Shunting flashes. Do not acknowledge it out of habit: in Shunting you have no authority, and it may be meant for another train. Tell the signaller first, and then do as you are told.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.40.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose Level 2, and press the input field to accept it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the desk, and connect to the RBC in level 2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press D, and fill in each window that opens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your train is rejected. Tell the signaller.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Train rejected”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The RBC will accept your train now. Connect to it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect to the RBC again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the Main window press Level, and accept Level 2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter the train data from the train's sheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the Main window, press “Train data”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter the running number, and select Start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the Main window, press Start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shunting is offered. Tell the signaller before you acknowledge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Shunting offered”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signaller confirms it. Acknowledge Shunting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your train is in the way. Shunt forward to marker $name, at no more than $speed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shunt up to marker $name, and stop within 50 m of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply power (W), and keep to $speed. The on-board will not stop you, so brake (S) in good time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The train rolls back on a gradient. Secure it, release the on-board's brake, and start uphill.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You stand at High Fell, facing up a gradient of $slope ‰. For this exercise the track behind you is closed, and you will let the train roll back on purpose.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After 6 m the on-board brakes, and shows “Runaway movement”. Its brake goes off as soon as you acknowledge. So secure the train with your own brake first, or it will roll again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Then start uphill. Move the lever from brake to power without a pause.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.37.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Release the brake, and let the train roll back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the lever to coasting (X), and apply no power. Wait for the on-board to brake.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Secure the train with your own brake.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start uphill, and speed up to $speed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press X, and at once W five times for full power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Surprise drive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An ordinary run to the next station. What happens on the way is different each time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take your train from Ashcombe to Wrenfield, at ${platform_end in km}. The line has level 2 and allows $speed. On this train you work the pantograph and the main switch yourself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody tells you what will happen on the way. Watch the display, the line and the phone, and act as you have learnt. If you stand and cannot go on, call the signaller.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: all that the course has covered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the train to Wrenfield, and deal with whatever happens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive as the display and your instructions allow. If you stand and cannot go on, call the signaller.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop at the platform.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow the hook down, and leave the brake on (B).</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
