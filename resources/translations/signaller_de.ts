<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name></name>
    <message>
        <source>Yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pantograph lowered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Main switch open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On-sight exemption</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Form of the instruction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next box</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter does the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimal point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What has been said</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Driver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signaller</source>
        <translation>Fahrdienstleiter</translation>
    </message>
    <message>
        <source>Going on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ready to start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Marker or end of authority</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Train tripped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shunting refused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shunting offered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ETCS and radio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No radio connection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level transition failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Train rejected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On-board failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crossing not protected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed restriction missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Route unsuitable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mayday: danger</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill in the three boxes first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the train number from your sheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say where you are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose what to report.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your call</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Anrufen</translation>
    </message>
    <message>
        <source>Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By the kilometre posts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At a marker, signal or station</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now press “Call”.</source>
        <translation type="unfinished"></translation>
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
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is on the line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Has a message</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Train $train</source>
        <translation>Zug $train</translation>
    </message>
    <message>
        <source>Papers on the desk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next stop marker or signal:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instruction $number: $title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Train $train, identifier $identifier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheet of train $train</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close the phone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back to the controls. A call goes on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ready</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You stand, and are ready to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask to hear it once more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Query</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not for your train, or not for where you are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hang up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End the call without an instruction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait for the signaller's answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Answer “Ready” once the train stands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boxes for which nothing was dictated stay empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeat what you have written down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New call</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back to the controls</source>
        <translation type="unfinished"></translation>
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
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connections drop, and none can be set up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radio delayed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every message takes 10 s longer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radio corrupted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Messages to the train arrive with a wrong length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Silent RBC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connection stays up, but nothing comes from any RBC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missed balise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first balise of each group is not detected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missed balise group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No balise is detected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corrupted balise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Balises are detected, but cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wheel slip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Odometry reads 8 % too much, and the confidence interval grows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Poor adhesion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traction and brakes give 0.45 m/s² at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Service brake failure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ETCS has to use the emergency brake instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Antenna alarm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The balise antenna reports a malfunction, as over metal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On-board failure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The on-board detects a fault that affects safety.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A call is going on. Finish it, or hang up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instruction $number has an empty box.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stretch of the instruction ends before it begins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No instruction $identifier holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That does not fit this point of the call.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has been dictated, so there is nothing to read back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pass an end of authority</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go on after a trip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stay at a stand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An instruction is withdrawn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run at a restricted speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run on sight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start after preparing the train</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pass a faulty level crossing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run with restricted power supply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instruction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>May pass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At or from km</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To km</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exempt from running on sight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power supply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Withdraws</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I am ready to start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I stand at a stop marker, or at my end of authority.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>My train has been tripped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I have a balise read error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I have a communication error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I get no radio connection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I have a trackside malfunction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The level transition has failed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The route is unsuitable for my train.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A level crossing is not protected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A speed restriction is missing from my display.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rail is slippery.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shunting was refused, or not answered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I am offered Shunting, which I did not expect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>My train has been rejected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>My train data have changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I am reversing, or have reversed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>My on-board has failed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mayday, mayday, mayday. There is a danger on the line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carry on as your display allows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stay where you are while I look into it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is right: acknowledge it, and await my orders.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At a stand, select the right level by hand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep to the restriction although it is not shown. I warn the other trains.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I warn the other trains.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The track behind you is clear. Call me whenever you have come to a stand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say again. Over.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not for my train, or not for where I am. Over.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I call again. Out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct. The instruction holds from now on. Out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You are right. Error during transmission.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I have checked: it is for your train and your place. I say again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel that procedure! It named another train or marker, and you accepted it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not where I see you. Check your place, and call again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That does not agree with what I see. Check your display, and call again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Received. Bring your train to a stand, and call again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Received. Acknowledge the trip once you stand, and call again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Received. I cannot let you go on yet. Stay where you are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Received. The instruction on your desk still holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Received. Your signal shows proceed, so you need no instruction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Train $train, this is $box.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is train $train at $place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prepare procedure: European Instruction $number. Over.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ready for procedure: European Instruction $number. Over.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error in: $boxes. I say again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is $box. I have no train $train. Check your number, and call again. Out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Received.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>European Instruction $number, for train $train.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Identifier $identifier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stay at a stand where you are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instruction $identifier is withdrawn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep to $speed km/h from $start to $end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run on sight from $start to $end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run with the main switch open from $start to $end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run with the pantograph lowered from $start to $end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You may pass the level crossing at $place if it is clear. Sound the horn before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You may select Start, and go on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You may start in Staff Responsible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You may pass the end of authority at $place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You may pass $marker.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep to $speed km/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You are exempt from running on sight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the wagons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the buffer stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a lorry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>less than 1 km/h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The train hit $what at $speed, at $place.</source>
        <translation type="unfinished"></translation>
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
