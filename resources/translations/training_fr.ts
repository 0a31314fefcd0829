<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_FR">
<context>
    <name></name>
    <message>
        <source>Watch the automatic driver take this lesson</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save a page with your mistakes, the calls and the charts, and open it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The debrief is saved as $path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a lesson above. You read a short briefing, drive the train yourself, and get an assessment and a debrief.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bundled lessons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a lesson</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit: $limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type your name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names on this computer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OK</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without a name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your results are kept under your name, on this computer only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your lessons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the records…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lessons passed: $passed of $all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to repeat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your commonest mistakes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best: $best. Last: $last. Attempts: $number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class r&amp;ecords…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attempts just made without a name: $number. Are they yours?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They are mine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your attempt is not in the class records yet, and will be tried again. $cause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your attempt is now in the class records.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>$name: $measured, and the limit is $limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at $speed km/h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0 to $within m short of $place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>$distance m short</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The train comes to a stand $distance m short of the mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>$distance m beyond</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The train comes to a stand $distance m beyond the mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>met</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not met</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not yet met</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>met after going back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Debrief: $title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After $time min, at $place and $speed km/h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the task side of the window, press “$button” under this mistake. It begins $seconds s earlier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave exam mode first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All mistakes are listed once you end or give up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trainee</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the automatic driver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no name chosen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exam</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rewinds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hints shown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pauses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest time factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes by a trainer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>done after $time min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not applicable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time ran out before this task was done: $task</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This task was not done: $task</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The train did not come to a stand at the mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>$what. This happened $count times in a row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>$request. You let it wait for $seconds s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try again from just before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Practised, not passed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not passed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Given up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not finished</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mistakes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No mistake was seen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>taken back by going back in time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What happened</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the rule asks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The view ahead at that moment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The DMI at that moment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This command repeats the drive from its beginning, also on another day:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assessment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The assessment, tasks, calls and charts show the drive as it stood after going back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point${#of an assessment}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There was no call.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the train</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>intervention</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the on-board brakes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>where to stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>place (km)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>time (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other key moments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are the harmonised European operating rules as we read them, not a railway's rule book.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made by etcs-dmi, a training and review tool for SRS 3.4.0. This page is not a certification, nor evidence of conformity or of competence for real operation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You got through, but only after going back on a mistake. To pass, drive it in one go.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This time you got through, but the first result stands. To pass, drive it in one go.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What you drive after the end is practice: the first result stands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The train did not move, so there was nothing to assess.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You are above the permitted speed. Take the power off and brake (S).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brake hard now (B), or the on-board will do it for you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The on-board is braking. Move the lever to Brake (B) too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acknowledge: press the symbol in the flashing frame, or Space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press the flashing brake symbol to release the brake.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read the text in the flashing frame, and press it to acknowledge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type any driver ID, and press the input field to accept it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the level, and press the input field to accept it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare each field with the train's sheet, type what differs, and press the field to accept it. Then press Yes under “entry complete?”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If all values are those of the train's sheet, choose Yes, and press the input field to accept it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the number on the train's sheet, and press the input field to accept it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signaller has an instruction for you. Answer “Ready” on the phone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is it for your train, and for the marker ahead? If not, press “Query”. If it is, fill in the form and press “Read back”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not acknowledge yet: the signaller comes first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the power off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After an emergency stop the lever must leave Power first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pantograph is lowered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no power until you raise it (P).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The main switch is open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no power until you close it (M).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signaller has an instruction for you. Stop the train (B) before you take it down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acknowledge: hold the symbol in the flashing frame, or Space, for 2 s, and then let go.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The train is tripped. Keep the lever at Brake, and wait until it stands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The hour glass shows that the on-board is waiting for the RBC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pointer is yellow: start braking (S), and keep it under the hook as the hook falls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose Forward (F) before you apply power (W).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lesson's time of $minutes min has run out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The automatic driver was switched on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have not touched a control.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shunting was selected without cause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Non-Leading was selected without cause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maintain Shunting was selected without cause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The on-board was isolated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The on-board was switched off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mode or level is to be acknowledged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The brake release is to be acknowledged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text is to be acknowledged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The on-board commands the brake</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The train comes to a stand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>$excess km/h above the release speed of $allowed km/h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>$excess km/h above the permitted speed of $allowed km/h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>another program has locked the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file or its folder is read-only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file cannot be opened</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the disk is full or has a fault</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not a database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is another program's database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an attempt in it is damaged: $cause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>$path: $cause, and it cannot be set aside ($error)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file of the class records cannot be used: $cause. It has been set aside as $path. Attempts rescued from it: $number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Practised</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You asked to go on after the trip without Instruction 2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You set off after the trip without an instruction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You acknowledged Staff Responsible without an authority.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You selected Override, but your instruction is not for this place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You selected Override without Instruction 1 or 7.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You passed the end of your authority, and were tripped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You passed the open crossing at $place without Instruction 8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You passed $marker, which no instruction named.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You took an instruction down at $speed km/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You accepted an instruction that was not yours. It said “$box: $wrong”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You moved while Instruction 3 held you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You entered $entered, and your train is $wanted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>$name: you validated $entered, and the sheet says $wanted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You did not tell the signaller: “$report”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The level did not change at $place, and you ran on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You ran at $speed km/h where Instruction $number allowed $limit km/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You ran at $speed km/h where a board allowed $limit km/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At $speed km/h you needed $needed m to stop, and could see $sight m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You confirmed, but the track was not free up to the next marker.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You confirmed $distance m of track, and could see $sight m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The on-board stopped the train, and you did not brake.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You acknowledged the trip, and left the train unbraked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You released the brake without securing the train.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pantograph was raised where it had to be down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The main switch was closed where it had to be open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The air intakes were open where they had to be closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You did not sound the horn at $place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You stopped in a non-stopping area.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You stood in the tunnel, and not wholly in its safe area.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule $number: $title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop markers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without a movement authority you stop at every stop marker, unless Instruction 1 or 7 names it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop before the marker and call the signaller. Compare its name with the instruction on your desk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End of authority</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You stop before the end of your authority. Below the release speed the on-board leaves that to you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brake early, creep for the last 100 m, and stop with the signal or marker still in view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed boards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boards by the line bind you too. Where a board and the display differ, the lower speed holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep looking out. Brake for the board, and report it if the display does not show the restriction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You enter the running number of your train, as the signaller knows you by it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read the number from the train's sheet. Correct it in the Main window before you select Start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When shunting is refused, or the request fails, you tell the signaller.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stay at a stand, and call before you try anything else.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Train data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data that you validate must describe your train. The braking curves are built on them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare each field with the train's sheet, also those that the on-board proposes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Authority for Staff Responsible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You need an authority before you acknowledge Staff Responsible: a signal at proceed, or Instruction 7.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave the symbol flashing. Call the signaller, take down Instruction 7, and acknowledge only then.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Track ahead free</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You confirm only if you can see that the track is free up to the next signal or marker.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw up until you see the marker and all the track before it. If in doubt, do not confirm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pantograph is lowered before such a section, and stays down until the section ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower it (P) as soon as the symbol or the board tells you, and coast through.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The main switch is opened before a neutral section, and stays open until the section ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open it (M) as soon as the symbol or the board tells you, and coast through.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Non-stopping area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You avoid stopping in such an area, because help is hard to bring there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop before the area, or run through it and stop once the whole train is clear.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Air intakes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The air intakes are closed before such a section, and stay closed in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close them as soon as the symbol appears, and open them when the next symbol allows it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You sound the horn where the symbol, a board or an instruction calls for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold the horn (H) for a second or two as soon as you are told to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If you select Slippery rail of your own accord, you tell the signaller.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call as soon as you can, so that other trains are warned.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order to stay at a stand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instruction 3 holds you whatever the display allows, until Instruction 4, 1, 2 or 7 lifts it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the brake on while the instruction lies on your desk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If you must stop in a tunnel, you stop with the whole train in a safe area.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press the tunnel symbol to see the distance to the area, and allow for the length of your train.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Once you have reversed and come to a stand, you report to the signaller.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call before you close the desk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You secure the train before you acknowledge, or it will roll again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the lever to Brake (B) first, and then press the flashing brake symbol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You stop with the service brake, and tell the signaller.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not run on to the place that does not fit your train. Stop, call, and do as you are told.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Authority for Override</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the signaller can let you pass an end of authority, with Instruction 1 or 7.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stay at a stand and call. Select Override only once you have read the instruction back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unexpected at the start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If your train is rejected, or Shunting is offered in place of an authority, you tell the signaller.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call first. Acknowledge only what the signaller has confirmed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Authority after a trip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After a trip you assume a danger. You go on only with the signaller's Instruction 2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acknowledge the trip, keep the brake on, and call. Select Start once you have read the instruction back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You tell the signaller of a trackside malfunction, also if the train is not braked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read each text as it appears, and call at once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You pass a faulty level crossing only when you have been authorised, with Instruction 8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop before the crossing and call. Then sound the horn, and pass it if it is clear.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You tell the signaller of a balise read error, also if a new authority comes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call once the train stands, before you set off again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed level transition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the level does not change at the board, you tell the signaller, and change it by hand at a stand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look at the level symbol as you pass each level board.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You tell the signaller of a communication error, also if a new authority comes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radio failure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You check the level and the radio data. If there is still no connection, you tell the signaller.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not wait for the radio for long. Check the data, and call.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>System failure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You report a failure of the on-board, and go on only when the signaller allows it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call, also if the on-board works again after you have switched it off and on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running on sight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On sight you must be able to stop within the track that you see to be free.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The display gives the highest speed, not a safe one. Slow down in fog, and brake as soon as you see something.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Collision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You stop short of any vehicle or obstacle. The on-board knows nothing of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look out of the window, and keep to a speed from which you can stop in what you see.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Supporting the brake</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the on-board stops your train, you brake too. Its own brake is released at the stand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the lever to Brake (B) as soon as the brake symbol appears, and leave it there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed of an instruction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An instruction ranks above the display, and the lowest speed holds. The on-board does not supervise it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the instruction in view, and its speed until the whole train has left the stretch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking an instruction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before you accept an instruction, you check that it is for your train and your place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare the number with the train's sheet, and the marker with the one ahead. Query any difference.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing at a stand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You take an instruction down at a stand, so that your eyes can leave the line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop first. The signaller waits for you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overspeed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You keep to the permitted speed that the display shows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stay a little under the hook, and begin to brake as soon as the pointer turns yellow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brake interventions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You act on what the display shows, so that the on-board need not brake for you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the first sound or change of colour as your cue. Do not wait for the warning.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time to acknowledge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You acknowledge promptly what the display asks you to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the sound, look for the flashing frame, read what it says, and press it or Space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopping accuracy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You draw up close to the place where you must stop, but not beyond it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slow down to a walking pace first. If you stand short, draw up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrong actions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You do nothing that the situation does not call for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read the briefing again, and look at what the display showed at that moment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Task not done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A lesson is passed only when each of its tasks was seen to be done.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do the tasks in their order, with the hints on. “Show me” lets you watch them being done.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Train category</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maximum speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Axle load category</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
