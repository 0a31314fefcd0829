<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made. No railway has approved this wording. -->
<TS version="2.1" language="fr_FR">
<context>
    <name></name>
    <message>
        <source>Start of mission in level 1</source>
        <translation>Début de mission en niveau 1</translation>
    </message>
    <message>
        <source>Wake a parked train, check its data against the sheet, and drive in Staff Responsible to the first signal.</source>
        <translation>Mettez en service un train garé, vérifiez ses données sur la fiche train, et roulez en Responsabilité agent jusqu’au premier signal.</translation>
    </message>
    <message>
        <source>Your train is parked on a level 1 line with signals. Before it can move, the on-board must know the driver, the level and the train.</source>
        <translation>Votre train est garé sur une ligne de niveau 1 avec signaux. Avant tout mouvement, le bord doit connaître le conducteur, le niveau et le train.</translation>
    </message>
    <message>
        <source>The train has been re-formed, and the on-board still proposes the old data. Compare every field with the train's sheet on your desk: the braking curves are built on them.</source>
        <translation>La composition a changé, et le bord propose encore les anciennes données. Comparez chaque champ à la fiche train sur votre pupitre : les courbes de freinage en dépendent.</translation>
    </message>
    <message>
        <source>In level 1 a movement authority comes from balises. You drive to them in Staff Responsible, on sight and at 40 km/h at most. Acknowledge that mode only with an authority to move. Here that is signal A1 at proceed.</source>
        <translation>En niveau 1, l’autorisation de mouvement vient des balises. Vous les rejoignez en Responsabilité agent, en marche à vue et à 40 km/h au plus. N’acquittez ce mode que si vous êtes autorisé à partir. Ici, c’est le signal A1 ouvert qui vous y autorise.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.1, 6.2, 6.4, 6.14.</source>
        <translation>Règles : appendice A 6.1, 6.2, 6.4, 6.14.</translation>
    </message>
    <message>
        <source>Choose “Level 1”, and press the input field to accept it.</source>
        <translation>Choisissez « Niveau 1 », puis appuyez sur le champ de saisie pour l’accepter.</translation>
    </message>
    <message>
        <source>A level other than 1 was entered</source>
        <translation>Un autre niveau que le 1 a été saisi</translation>
    </message>
    <message>
        <source>Open the desk.</source>
        <translation>Ouvrez le pupitre.</translation>
    </message>
    <message>
        <source>Press “Desk A” among the controls, or D.</source>
        <translation>Appuyez sur « Pupitre A » parmi les commandes, ou sur D.</translation>
    </message>
    <message>
        <source>Enter your driver ID, and level 1.</source>
        <translation>Saisissez votre ID conducteur et le niveau 1.</translation>
    </message>
    <message>
        <source>Enter and validate the train data of the sheet.</source>
        <translation>Saisissez et validez les données de la fiche train.</translation>
    </message>
    <message>
        <source>Press “Train data” in the Main window. The proposed length is not that of your train.</source>
        <translation>Appuyez sur « Données train » dans la fenêtre Menu. La longueur proposée n’est pas celle de votre train.</translation>
    </message>
    <message>
        <source>Enter your train running number, and select Start.</source>
        <translation>Saisissez votre numéro de train, puis sélectionnez Démarrer.</translation>
    </message>
    <message>
        <source>Press “Start” in the Main window. If it is grey, press “Train running number” first.</source>
        <translation>Appuyez sur « Démarrer » dans la fenêtre Menu. Si le bouton est grisé, appuyez d’abord sur « Numéro de train ».</translation>
    </message>
    <message>
        <source>See that signal A1 shows proceed, and acknowledge Staff Responsible.</source>
        <translation>Vérifiez que le signal A1 est ouvert, et acquittez Responsabilité agent.</translation>
    </message>
    <message>
        <source>Drive past the signal, whose balises give you Full Supervision.</source>
        <translation>Franchissez le signal : ses balises vous donnent la Supervision complète.</translation>
    </message>
    <message>
        <source>Apply power (W), and coast (X) at 30 km/h. Press the speed dial to see the limit.</source>
        <translation>Tractionnez (W), puis roulez sur l’erre (X) à 30 km/h. Appuyez sur le cadran pour voir la limite.</translation>
    </message>
    <message>
        <source>Start of mission in level 2</source>
        <translation>Début de mission en niveau 2</translation>
    </message>
    <message>
        <source>Connect to the RBC, ask the signaller for Instruction 7, and drive in Staff Responsible to an authority.</source>
        <translation>Connectez-vous au RBC, demandez l’instruction 7 à l’aiguilleur, et roulez en Responsabilité agent jusqu’à recevoir une autorisation.</translation>
    </message>
    <message>
        <source>Your train is parked on a level 2 line without signals. Authorities come by radio from the radio block centre (RBC), so the start of mission includes connecting to it.</source>
        <translation>Votre train est garé sur une ligne de niveau 2 sans signaux. Les autorisations viennent par radio du centre de bloc radio (RBC) : le début de mission comprend donc la connexion au RBC.</translation>
    </message>
    <message>
        <source>The on-board does not know where it stands, so the RBC can offer only Staff Responsible. That offer is no permission to move. Leave the symbol flashing and call the signaller, who dictates European Instruction 7. Take it down, read it back, and only then acknowledge.</source>
        <translation>Le bord ne connaît pas sa position : le RBC ne peut proposer que Responsabilité agent. Cela ne vous autorise pas à partir. Laissez le symbole clignoter et appelez l’aiguilleur, qui dicte l’instruction européenne 7. Notez-la, collationnez-la, et acquittez seulement ensuite.</translation>
    </message>
    <message>
        <source>Drive on sight, at 40 km/h at most. At the first balises the train reports its position, and gets an authority.</source>
        <translation>Marchez à vue, à 40 km/h au plus. Aux premières balises, le train transmet sa position et reçoit une autorisation.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.1, 6.2, 6.4, 6.14, C1, C2.</source>
        <translation>Règles : appendice A 6.1, 6.2, 6.4, 6.14, C1, C2.</translation>
    </message>
    <message>
        <source>Choose “Level 2”, and press the input field to accept it.</source>
        <translation>Choisissez « Niveau 2 », puis appuyez sur le champ de saisie pour l’accepter.</translation>
    </message>
    <message>
        <source>Press “Use short number”.</source>
        <translation>Appuyez sur « Utiliser le numéro court ».</translation>
    </message>
    <message>
        <source>A level other than 2 was entered</source>
        <translation>Un autre niveau que le 2 a été saisi</translation>
    </message>
    <message>
        <source>Enter your driver ID and level 2, and connect to the RBC.</source>
        <translation>Saisissez votre ID conducteur et le niveau 2, puis connectez-vous au RBC.</translation>
    </message>
    <message>
        <source>If the connection has failed, press “Level” in the Main window to try again.</source>
        <translation>Si la connexion a échoué, appuyez sur « Niveau » dans la fenêtre Menu pour réessayer.</translation>
    </message>
    <message>
        <source>Press “Train data” in the Main window. The symbol at the left edge shows that the radio is connected.</source>
        <translation>Appuyez sur « Données train » dans la fenêtre Menu. Le symbole tout à gauche indique que la liaison radio est établie.</translation>
    </message>
    <message>
        <source>Call the signaller, and take down Instruction 7.</source>
        <translation>Appelez l’aiguilleur et notez l’instruction 7.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Ready to start”.</source>
        <translation>Appuyez sur « Aiguilleur » (C) et choisissez « Prêt au départ ».</translation>
    </message>
    <message>
        <source>Acknowledge Staff Responsible.</source>
        <translation>Acquittez Responsabilité agent.</translation>
    </message>
    <message>
        <source>Drive on sight over the first balises.</source>
        <translation>Franchissez les premières balises en marche à vue.</translation>
    </message>
    <message>
        <source>Apply power (W), and coast (X) at 30 km/h. Without an authority you must stop at marker V2.</source>
        <translation>Tractionnez (W), puis roulez sur l’erre (X) à 30 km/h. Sans autorisation, vous devez vous arrêter au repère V2.</translation>
    </message>
    <message>
        <source>Pass marker V2 in Full Supervision.</source>
        <translation>Franchissez le repère V2 en Supervision complète.</translation>
    </message>
    <message>
        <source>Your authority now leads past the marker. Keep to 40 km/h while “Entering FS” is shown.</source>
        <translation>Votre autorisation va maintenant au-delà du repère. Ne dépassez pas 40 km/h tant que « Entrée en FS » est affiché.</translation>
    </message>
    <message>
        <source>Approaching an end of authority</source>
        <translation>Approche d’une fin d’autorisation</translation>
    </message>
    <message>
        <source>Brake along the curve to a signal at stop, and pass it under the release speed once it has cleared.</source>
        <translation>Freinez selon la courbe jusqu’à un signal fermé, puis, une fois ouvert, franchissez-le sous la vitesse de libération.</translation>
    </message>
    <message>
        <source>Your authority ends at signal S3, at ${signal in km}, which is at stop. The planning area shows that end coming nearer, and then the bar at the left counts the distance down.</source>
        <translation>Votre autorisation finit au signal S3, au ${signal in km}, qui est fermé. La zone de planification montre cette fin qui approche, puis la barre de gauche décompte la distance.</translation>
    </message>
    <message>
        <source>When the pointer turns yellow, brake, and keep it under the falling hook. Near the end the curve gives way to the release speed, $release. Below it the on-board no longer stops you before the signal: that is up to you.</source>
        <translation>Quand l’aiguille passe au jaune, freinez et gardez-la sous le crochet qui descend. Vers la fin, la courbe fait place à la vitesse de libération, $release. En dessous, le bord ne vous arrête plus avant le signal : c’est à vous de le faire.</translation>
    </message>
    <message>
        <source>Stop within 50 m of the signal. When it clears, your new authority waits in the balises at its foot. Draw up to them under the release speed.</source>
        <translation>Arrêtez-vous à moins de 50 m du signal. À son ouverture, votre nouvelle autorisation vous attend dans les balises à son pied. Rejoignez-les sous la vitesse de libération.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 5.1, 6.18.</source>
        <translation>Règles : appendice A 5.1, 6.18.</translation>
    </message>
    <message>
        <source>Only the release speed is supervised now. Slow down to 15 km/h, and watch the signal.</source>
        <translation>Seule la vitesse de libération est encore contrôlée. Ralentissez à 15 km/h et observez le signal.</translation>
    </message>
    <message>
        <source>Set off towards the signal.</source>
        <translation>Partez vers le signal.</translation>
    </message>
    <message>
        <source>Apply power (W).</source>
        <translation>Tractionnez (W).</translation>
    </message>
    <message>
        <source>Run on, and brake when the pointer turns yellow.</source>
        <translation>Continuez, et freinez quand l’aiguille passe au jaune.</translation>
    </message>
    <message>
        <source>Speed up to about $speed, and coast (X). Watch the end of authority come down the planning area.</source>
        <translation>Accélérez jusqu’à $speed environ, puis roulez sur l’erre (X). Regardez la fin d’autorisation descendre dans la zone de planification.</translation>
    </message>
    <message>
        <source>Stop within 50 m of the signal.</source>
        <translation>Arrêtez-vous à moins de 50 m du signal.</translation>
    </message>
    <message>
        <source>Keep under the hook, and creep for the last 100 m. If you stand too far off, draw up.</source>
        <translation>Restez sous le crochet, et roulez au pas sur les 100 derniers mètres. Si vous vous êtes arrêté trop tôt, avancez.</translation>
    </message>
    <message>
        <source>The signal has cleared. Pass it under the release speed.</source>
        <translation>Le signal s’est ouvert. Franchissez-le sous la vitesse de libération.</translation>
    </message>
    <message>
        <source>Apply a little power (W), and coast (X) at 10 km/h until the hook rises.</source>
        <translation>Tractionnez un peu (W), puis roulez sur l’erre (X) à 10 km/h jusqu’à ce que le crochet remonte.</translation>
    </message>
    <message>
        <source>Trip and recovery</source>
        <translation>Train Trip et remise en marche</translation>
    </message>
    <message>
        <source>An emergency stop trips the train. Call the signaller, and go on with Instruction 2.</source>
        <translation>Un arrêt d’urgence provoque un Train Trip. Appelez l’aiguilleur et repartez avec l’instruction 2.</translation>
    </message>
    <message>
        <source>You are running in level 2 when the signaller has to stop all trains. The emergency stop trips yours: the emergency brake comes on, the authority is deleted, and a text gives the reason.</source>
        <translation>Vous roulez en niveau 2 quand l’aiguilleur doit arrêter tous les trains. L’arrêt d’urgence provoque un Train Trip : le freinage d’urgence se déclenche, l’autorisation est supprimée, et un message en donne la raison.</translation>
    </message>
    <message>
        <source>Assume that there is a danger. Put your own brake on, and acknowledge the trip once the train stands. Then call the signaller. You may select Start only when you have taken down Instruction 2 and read it back.</source>
        <translation>Considérez qu’il y a un danger. Freinez vous aussi, et acquittez le Train Trip une fois à l’arrêt. Appelez ensuite l’aiguilleur. Ne sélectionnez Démarrer qu’après avoir noté et collationné l’instruction 2.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.34, 6.41.</source>
        <translation>Règles : appendice A 6.34, 6.41.</translation>
    </message>
    <message>
        <source>Apply the full brake (B) before you acknowledge.</source>
        <translation>Commandez le freinage maximal (B) avant d’acquitter.</translation>
    </message>
    <message>
        <source>Speed up to $speed.</source>
        <translation>Accélérez jusqu’à $speed.</translation>
    </message>
    <message>
        <source>The train is tripped. Put your brake on, and wait for the stand.</source>
        <translation>Le train a subi un Train Trip. Freinez et attendez l’arrêt.</translation>
    </message>
    <message>
        <source>Acknowledge the trip.</source>
        <translation>Acquittez le Train Trip.</translation>
    </message>
    <message>
        <source>Report the trip, and take down Instruction 2.</source>
        <translation>Signalez le Train Trip et notez l’instruction 2.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Train tripped”.</source>
        <translation>Appuyez sur « Aiguilleur » (C) et choisissez « Train Trip ».</translation>
    </message>
    <message>
        <source>Ask for a new authority.</source>
        <translation>Demandez une nouvelle autorisation.</translation>
    </message>
    <message>
        <source>Press Main, and then Start. Keep the brake on until the mode changes.</source>
        <translation>Appuyez sur Menu, puis sur Démarrer. Gardez le frein serré jusqu’au changement de mode.</translation>
    </message>
    <message>
        <source>Get under way, up to 30 km/h.</source>
        <translation>Repartez, et accélérez jusqu’à 30 km/h.</translation>
    </message>
    <message>
        <source>You may move again. Apply power (W).</source>
        <translation>Vous pouvez repartir. Tractionnez (W).</translation>
    </message>
    <message>
        <source>Ask the RBC for Shunting, move the train up to a marker, and leave the mode again.</source>
        <translation>Demandez le mode Manœuvre au RBC, avancez le train jusqu’à un repère, puis quittez ce mode.</translation>
    </message>
    <message>
        <source>Your train stands in Stand By, connected to the RBC. You have agreed a shunting movement with the signaller: forward to marker Y1, to free the platform. The marker is the limit of shunting, and its balises trip a train that passes it. Wagons stand just beyond.</source>
        <translation>Votre train est en mode Attente, connecté au RBC. Vous avez convenu d’une manœuvre avec l’aiguilleur : avancer jusqu’au repère Y1 pour dégager le quai. Ce repère est la limite de manœuvre, et ses balises provoquent un Train Trip si vous le franchissez. Des wagons stationnent juste derrière.</translation>
    </message>
    <message>
        <source>In level 2 the RBC must grant Shunting. The on-board then ends the radio session, and supervises only a ceiling, here $ceiling. There is no authority and no braking curve, so where you stop is up to you.</source>
        <translation>En niveau 2, le RBC doit accorder le mode Manœuvre. Le bord met alors fin à la session radio et ne contrôle qu’une vitesse plafond, ici $ceiling. Il n’y a ni autorisation ni courbe de freinage : l’arrêt ne dépend que de vous.</translation>
    </message>
    <message>
        <source>Stop within 30 m of the marker. Leave Shunting as soon as the movement is over.</source>
        <translation>Arrêtez-vous à moins de 30 m du repère. Quittez le mode Manœuvre dès la fin du mouvement.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.3.</source>
        <translation>Règles : appendice A 6.3.</translation>
    </message>
    <message>
        <source>Select Shunting.</source>
        <translation>Sélectionnez Manœuvre.</translation>
    </message>
    <message>
        <source>In the Main window, hold “Shunting” for 2 s, and then let go.</source>
        <translation>Dans la fenêtre Menu, maintenez « Manœuvre » 2 s, puis relâchez.</translation>
    </message>
    <message>
        <source>Move up, and stop within 30 m of marker Y1.</source>
        <translation>Avancez, et arrêtez-vous à moins de 30 m du repère Y1.</translation>
    </message>
    <message>
        <source>Run at 20 km/h, and creep at 10 km/h for the last 80 m. If you stand too far off, draw up.</source>
        <translation>Roulez à 20 km/h, puis à 10 km/h sur les 80 derniers mètres. Si vous vous êtes arrêté trop tôt, avancez.</translation>
    </message>
    <message>
        <source>Leave Shunting.</source>
        <translation>Quittez le mode Manœuvre.</translation>
    </message>
    <message>
        <source>Press Main. Hold “Exit Shunting” for 2 s, and then let go.</source>
        <translation>Appuyez sur Menu. Maintenez « Quitter manœuvre » 2 s, puis relâchez.</translation>
    </message>
    <message>
        <source>Acknowledge On Sight, suit your speed to the fog, and stop short of wagons that the on-board knows nothing of.</source>
        <translation>Acquittez Marche à vue, adaptez votre vitesse au brouillard, et arrêtez-vous avant des wagons dont le bord ne sait rien.</translation>
    </message>
    <message>
        <source>You are to join wagons that stand somewhere along the platform at Kiln Wharf. From ${area in km} your authority is on sight, at 40 km/h at most. Shortly before, once you are slow enough, the On Sight symbol flashes. By acknowledging it you take over the lookout.</source>
        <translation>Vous devez rejoindre des wagons garés quelque part le long du quai de Kiln Wharf. À partir du ${area in km}, votre autorisation est en marche à vue, à 40 km/h au plus. Peu avant, dès que vous avez assez ralenti, le symbole Marche à vue clignote. En l’acquittant, vous vous chargez d’observer la voie.</translation>
    </message>
    <message>
        <source>On sight you must be able to stop within the track that you see to be free. The display gives the highest speed, not a safe one. From the start of the platform the fog is thick, and you see only $fog: run at 20 km/h there.</source>
        <translation>En marche à vue, vous devez pouvoir vous arrêter sur la partie de voie que vous voyez libre. L’écran donne la vitesse maximale, pas une vitesse sûre. Dès le début du quai, le brouillard est épais et vous ne voyez qu’à $fog : roulez-y à 20 km/h.</translation>
    </message>
    <message>
        <source>Stop within 40 m of the wagons.</source>
        <translation>Arrêtez-vous à moins de 40 m des wagons.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.13, B2.9.</source>
        <translation>Règles : appendice A 6.13, B2.9.</translation>
    </message>
    <message>
        <source>Set off towards Kiln Wharf.</source>
        <translation>Partez vers Kiln Wharf.</translation>
    </message>
    <message>
        <source>Be under 40 km/h before ${area in km}, and acknowledge On Sight.</source>
        <translation>Passez sous 40 km/h avant le ${area in km}, et acquittez Marche à vue.</translation>
    </message>
    <message>
        <source>Run at up to $speed. Brake (S) to 30 km/h when the pointer turns yellow, and the symbol appears.</source>
        <translation>Roulez à $speed au plus. Quand l’aiguille passe au jaune, freinez (S) jusqu’à 30 km/h : le symbole apparaît.</translation>
    </message>
    <message>
        <source>Run on sight to the platform, where the fog thickens.</source>
        <translation>Marchez à vue jusqu’au quai, où le brouillard s’épaissit.</translation>
    </message>
    <message>
        <source>Be down to 20 km/h where the platform begins, at ${platform in km}.</source>
        <translation>Soyez à 20 km/h au début du quai, au ${platform in km}.</translation>
    </message>
    <message>
        <source>Keep to 20 km/h, and brake (B) as soon as you see them. If you stand too far off, draw up.</source>
        <translation>Ne dépassez pas 20 km/h, et freinez (B) dès que vous les voyez. Si vous vous êtes arrêté trop tôt, avancez.</translation>
    </message>
    <message>
        <source>Level transition</source>
        <translation>Transition de niveau</translation>
    </message>
    <message>
        <source>Leave level 1 for a stretch without ETCS, drive by the boards there, and come back in.</source>
        <translation>Quittez le niveau 1 pour une section sans ETCS, conduisez-y d’après les tableaux, puis revenez en niveau 1.</translation>
    </message>
    <message>
        <source>From ${border in km} to ${back in km} the line has no ETCS. That is level 0, and the mode is Unfitted. The on-board then supervises only a ceiling of 100 km/h: signals and speed boards are your business. A curve from ${board in km} allows only $limit.</source>
        <translation>Du ${border in km} au ${back in km}, la ligne n’a pas l’ETCS. C’est le niveau 0, en mode Non équipé. Le bord ne contrôle alors qu’une vitesse plafond de 100 km/h : les signaux et les tableaux de vitesse sont votre affaire. À partir du ${board in km}, une courbe est limitée à $limit.</translation>
    </message>
    <message>
        <source>A board marks each border, and a symbol under the dial announces it. Leaving for level 0 hands responsibility to you, so 300 m before the border the symbol flashes and must be acknowledged. If you have not done so 5 s after the border, the train is braked.</source>
        <translation>Une pancarte marque chaque frontière, et un symbole sous le cadran l’annonce. En niveau 0, la responsabilité vous revient : 300 m avant la frontière, le symbole clignote donc et doit être acquitté. Si ce n’est pas fait 5 s après la frontière, le train est freiné.</translation>
    </message>
    <message>
        <source>Coming back into level 1 needs no acknowledgement.</source>
        <translation>Le retour en niveau 1 ne demande pas d’acquittement.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.7, 6.8, 6.16.</source>
        <translation>Règles : appendice A 6.7, 6.8, 6.16.</translation>
    </message>
    <message>
        <source>Set off towards the border.</source>
        <translation>Partez vers la frontière.</translation>
    </message>
    <message>
        <source>Acknowledge level 0 when its symbol flashes, and pass the border.</source>
        <translation>Acquittez le niveau 0 quand son symbole clignote, et franchissez la frontière.</translation>
    </message>
    <message>
        <source>Speed up to 75 km/h, and coast (X). The announcement appears under the dial.</source>
        <translation>Accélérez jusqu’à 75 km/h, puis roulez sur l’erre (X). L’annonce apparaît sous le cadran.</translation>
    </message>
    <message>
        <source>Be down to $limit at the board before the curve.</source>
        <translation>Soyez à $limit au tableau qui précède la courbe.</translation>
    </message>
    <message>
        <source>There is no hook here, and nothing will warn you. Brake (S) now, for the board at ${board in km}.</source>
        <translation>Ici, pas de crochet, et rien ne vous avertira. Freinez (S) maintenant pour le tableau du ${board in km}.</translation>
    </message>
    <message>
        <source>Drive on into level 1.</source>
        <translation>Continuez jusqu’en niveau 1.</translation>
    </message>
    <message>
        <source>Keep to $limit. Level 1 is announced under the dial, and begins by itself.</source>
        <translation>Ne dépassez pas $limit. Le niveau 1 est annoncé sous le cadran et s’établit de lui-même.</translation>
    </message>
    <message>
        <source>Handover between RBCs</source>
        <translation>Transfert de RBC</translation>
    </message>
    <message>
        <source>Cross the border between two RBCs at speed, and leave the handover to the on-board.</source>
        <translation>Franchissez en vitesse la frontière entre deux RBC, et laissez le bord faire le transfert.</translation>
    </message>
    <message>
        <source>You are running in level 2, where $limit is allowed. At a location marker ahead, the area of one RBC ends and that of the next begins.</source>
        <translation>Vous roulez en niveau 2, où la vitesse autorisée est de $limit. Plus loin, à un jalon, finit la zone d’un RBC et commence celle du suivant.</translation>
    </message>
    <message>
        <source>The on-board calls the second RBC before the border, reports to both as it crosses, and hangs up on the first when the whole train is over. None of this needs you: the radio symbol stays, and the second RBC extends your authority.</source>
        <translation>Le bord appelle le second RBC avant la frontière, donne sa position aux deux en la franchissant, et quitte le premier quand tout le train est passé. Vous n’avez rien à faire : le symbole radio reste affiché, et le second RBC prolonge votre autorisation.</translation>
    </message>
    <message>
        <source>Do not slow down for the border, and do not touch the level or the RBC data. Just go on driving by the display.</source>
        <translation>Ne ralentissez pas pour la frontière, et ne touchez ni au niveau ni aux données RBC. Continuez simplement à conduire d’après l’écran.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.9, 6.12.</source>
        <translation>Règles : appendice A 6.9, 6.12.</translation>
    </message>
    <message>
        <source>The train was slowed to 50 km/h without cause</source>
        <translation>Le train a ralenti à 50 km/h sans raison</translation>
    </message>
    <message>
        <source>Speed up to ${limit - 15 km/h}.</source>
        <translation>Accélérez jusqu’à ${limit - 15 km/h}.</translation>
    </message>
    <message>
        <source>Apply power (W), and then coast (X).</source>
        <translation>Tractionnez (W), puis roulez sur l’erre (X).</translation>
    </message>
    <message>
        <source>Cross the border at the marker without slowing down.</source>
        <translation>Franchissez la frontière, au jalon, sans ralentir.</translation>
    </message>
    <message>
        <source>Stay under the hook. Watch the radio symbol at the left edge, and the end of authority in the planning area.</source>
        <translation>Restez sous le crochet. Observez le symbole radio tout à gauche, et la fin d’autorisation dans la zone de planification.</translation>
    </message>
    <message>
        <source>Run on until the whole train is over the border.</source>
        <translation>Continuez jusqu’à ce que tout le train ait passé la frontière.</translation>
    </message>
    <message>
        <source>The second RBC has extended your authority. The radio symbol has stayed as it was.</source>
        <translation>Le second RBC a prolongé votre autorisation. Le symbole radio n’a pas changé.</translation>
    </message>
    <message>
        <source>Speed up to ${limit + 15 km/h} once the hook has risen.</source>
        <translation>Quand le crochet est remonté, accélérez jusqu’à ${limit + 15 km/h}.</translation>
    </message>
    <message>
        <source>The first RBC has let the train go. Apply power (W) when the hook stands at 160 km/h.</source>
        <translation>Le premier RBC a libéré le train. Tractionnez (W) quand le crochet est à 160 km/h.</translation>
    </message>
    <message>
        <source>Keep going through an announced stretch without radio, and see the connection come back.</source>
        <translation>Traversez sans vous arrêter une zone sans radio annoncée, et voyez la liaison revenir.</translation>
    </message>
    <message>
        <source>From ${portal in km} to ${portal + hole in km} a tunnel has no radio coverage. The RBC has announced this radio hole, and the planning area shows it.</source>
        <translation>Du ${portal in km} au ${portal + hole in km}, un tunnel n’a pas de couverture radio. Le RBC a annoncé ce trou radio, et la zone de planification le montre.</translation>
    </message>
    <message>
        <source>Elsewhere, 30 s of silence would brake the train. In an announced hole that supervision is suspended, and you may go on as far as your authority reaches. The connection will drop, and come back by itself. There is nothing to report.</source>
        <translation>Ailleurs, 30 s de silence feraient freiner le train. Dans un trou radio annoncé, ce contrôle est suspendu, et vous pouvez aller jusqu’au bout de votre autorisation. La liaison se coupe, puis revient d’elle-même. Il n’y a rien à signaler.</translation>
    </message>
    <message>
        <source>Keep going: no new authority can reach a train in the hole.</source>
        <translation>Ne vous arrêtez pas : aucune nouvelle autorisation ne parvient à un train dans le trou radio.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.30.</source>
        <translation>Règles : appendice A 6.30.</translation>
    </message>
    <message>
        <source>Do not stop here. Apply power (W), and run through.</source>
        <translation>Ne vous arrêtez pas ici. Tractionnez (W) et traversez.</translation>
    </message>
    <message>
        <source>The train was stopped in the radio hole</source>
        <translation>Le train a été arrêté dans le trou radio</translation>
    </message>
    <message>
        <source>Apply power (W), and then coast (X). The line allows ${speed + 10 km/h}.</source>
        <translation>Tractionnez (W), puis roulez sur l’erre (X). La ligne permet ${speed + 10 km/h}.</translation>
    </message>
    <message>
        <source>Run on into the radio hole.</source>
        <translation>Entrez dans le trou radio.</translation>
    </message>
    <message>
        <source>Its symbol comes down the planning area, and appears under the dial when you reach it.</source>
        <translation>Son symbole descend dans la zone de planification, puis apparaît sous le cadran quand vous y arrivez.</translation>
    </message>
    <message>
        <source>Run through without stopping, until the connection is back.</source>
        <translation>Traversez sans vous arrêter, jusqu’au retour de la liaison.</translation>
    </message>
    <message>
        <source>Watch the radio symbol at the left edge. Beyond the hole the on-board calls the RBC by itself.</source>
        <translation>Observez le symbole radio tout à gauche. Après le trou radio, le bord rappelle le RBC de lui-même.</translation>
    </message>
    <message>
        <source>The RBC has sent a new authority. Speed up to ${speed + 20 km/h}.</source>
        <translation>Le RBC a envoyé une nouvelle autorisation. Accélérez jusqu’à ${speed + 20 km/h}.</translation>
    </message>
    <message>
        <source>The hook has moved up. Apply power (W).</source>
        <translation>Le crochet est remonté. Tractionnez (W).</translation>
    </message>
    <message>
        <source>Loss of radio</source>
        <translation>Perte de la radio</translation>
    </message>
    <message>
        <source>The radio fails without warning, and the train is braked. Report it at the stand, and wait for the RBC.</source>
        <translation>La radio tombe en panne sans prévenir, et le train est freiné. Signalez-le une fois à l’arrêt, et attendez le RBC.</translation>
    </message>
    <message>
        <source>You are running in level 2 when the radio network fails. At first your authority stays valid. But the RBC could no longer stop you, so after 40 s of silence this line has the train braked, with the text “Communication error”.</source>
        <translation>Vous roulez en niveau 2 quand le réseau radio tombe en panne. Votre autorisation reste d’abord valable. Mais le RBC ne pourrait plus vous arrêter : sur cette ligne, le train est donc freiné après 40 s de silence, avec le message « Erreur de communication ».</translation>
    </message>
    <message>
        <source>Brake too: at the stand the on-board releases its brake, and cuts your authority back to the front of the train. Check the level and the radio data, and then call the signaller. Today you are told to wait for the network, so do not use Override.</source>
        <translation>Freinez vous aussi : à l’arrêt, le bord desserre son frein et ramène votre autorisation à la tête du train. Vérifiez le niveau et les données radio, puis appelez l’aiguilleur. Aujourd’hui, il vous dit d’attendre le réseau : n’utilisez donc pas Franchir.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.47, 6.48.</source>
        <translation>Règles : appendice A 6.47, 6.48.</translation>
    </message>
    <message>
        <source>The radio has failed. Drive on until the on-board reacts.</source>
        <translation>La radio est en panne. Continuez jusqu’à ce que le bord réagisse.</translation>
    </message>
    <message>
        <source>Coast (X), and watch the radio symbol and the texts. It takes about 40 s.</source>
        <translation>Roulez sur l’erre (X), et observez le symbole radio et les messages. Cela prend environ 40 s.</translation>
    </message>
    <message>
        <source>The train is braked. Put your brake on, and wait for the stand.</source>
        <translation>Le train est pris en charge. Freinez et attendez l’arrêt.</translation>
    </message>
    <message>
        <source>Apply the full brake (B), and leave it on.</source>
        <translation>Commandez le freinage maximal (B), et maintenez-le.</translation>
    </message>
    <message>
        <source>Check the level and the radio data in the data view.</source>
        <translation>Vérifiez le niveau et les données radio dans l’affichage des données.</translation>
    </message>
    <message>
        <source>Press “Data view”. The RBC's data are on its second page.</source>
        <translation>Appuyez sur « Voir infos ». Les données RBC sont en deuxième page.</translation>
    </message>
    <message>
        <source>The data are right. Report the communication error.</source>
        <translation>Les données sont correctes. Signalez l’erreur de communication.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Communication error”.</source>
        <translation>Appuyez sur « Aiguilleur » (C) et choisissez « Erreur de communication ».</translation>
    </message>
    <message>
        <source>Wait for the connection and a new authority.</source>
        <translation>Attendez la liaison et une nouvelle autorisation.</translation>
    </message>
    <message>
        <source>Close the window, and keep the brake on. Until then your authority ends here.</source>
        <translation>Fermez la fenêtre et gardez le frein serré. D’ici là, votre autorisation finit ici.</translation>
    </message>
    <message>
        <source>The network is back. Carry on as your display allows.</source>
        <translation>Le réseau est rétabli. Poursuivez selon les indications de votre écran.</translation>
    </message>
    <message>
        <source>A balise group is not read, and the train is braked. Go on with Instruction 1 and Override.</source>
        <translation>Un groupe de balises n’est pas lu, et le train est freiné. Repartez avec l’instruction 1 et Franchir.</translation>
    </message>
    <message>
        <source>You leave Fernhill in level 1. The on-board knows which balise groups lie ahead, and where. One of them has been torn off.</source>
        <translation>Vous quittez Fernhill en niveau 1. Le bord sait quels groupes de balises l’attendent, et où. L’un d’eux a été arraché.</translation>
    </message>
    <message>
        <source>When it does not come, the on-board shows “Balise read error” and brakes. At the stand it cuts your authority back to the front of the train, and in level 1 only a balise can give you a new one.</source>
        <translation>Ne le trouvant pas, le bord affiche « Erreur de lecture de balise » et freine. À l’arrêt, il ramène votre autorisation à la tête du train, et en niveau 1 seule une balise peut vous en donner une nouvelle.</translation>
    </message>
    <message>
        <source>Report the error. Select Override only once you have read Instruction 1 back, and run on sight to the next signal. While the override symbol is shown the limit is 30 km/h.</source>
        <translation>Signalez l’erreur. Ne sélectionnez Franchir qu’après avoir collationné l’instruction 1, et marchez à vue jusqu’au prochain signal. Tant que le symbole de franchissement est affiché, la limite est de 30 km/h.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.39, 6.45.</source>
        <translation>Règles : appendice A 6.39, 6.45.</translation>
    </message>
    <message>
        <source>Get under way.</source>
        <translation>Mettez-vous en marche.</translation>
    </message>
    <message>
        <source>Drive on at up to $speed, and watch the texts.</source>
        <translation>Continuez à $speed au plus, et surveillez les messages.</translation>
    </message>
    <message>
        <source>Stay a little under the hook.</source>
        <translation>Restez un peu sous le crochet.</translation>
    </message>
    <message>
        <source>Report the balise error, and take down Instruction 1.</source>
        <translation>Signalez l’erreur de balise et notez l’instruction 1.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Balise read error”.</source>
        <translation>Appuyez sur « Aiguilleur » (C) et choisissez « Erreur de lecture de balise ».</translation>
    </message>
    <message>
        <source>Select Override.</source>
        <translation>Sélectionnez Franchir.</translation>
    </message>
    <message>
        <source>Press Override, and then EOA.</source>
        <translation>Appuyez sur Franchir, puis sur EOA.</translation>
    </message>
    <message>
        <source>Run on sight past signal F4, whose balises give you a new authority.</source>
        <translation>Franchissez en marche à vue le signal F4 : ses balises vous donnent une nouvelle autorisation.</translation>
    </message>
    <message>
        <source>Apply power (W), and stay under 30 km/h.</source>
        <translation>Tractionnez (W), et restez sous 30 km/h.</translation>
    </message>
    <message>
        <source>A first tour of the display</source>
        <translation>Découverte de l’écran</translation>
    </message>
    <message>
        <source>Find your way about the display, set the train moving, and stop it again.</source>
        <translation>Repérez-vous sur l’écran, mettez le train en marche, puis arrêtez-le.</translation>
    </message>
    <message>
        <source>This is the display of ETCS, the European Train Control System. The on-board computer knows how far you may go, which is your movement authority, and how fast. It brakes if you do not keep to that.</source>
        <translation>Voici l’écran de l’ETCS, le système européen de contrôle des trains. Le calculateur de bord sait jusqu’où vous pouvez aller (c’est votre autorisation de mouvement) et à quelle vitesse. Il freine si vous ne vous y tenez pas.</translation>
    </message>
    <message>
        <source>On the left is the speed dial. The grey arc around it ends in a hook at the permitted speed, now $limit. On the right, the planning area shows the line ahead, with your train at the bottom. Texts appear under the dial.</source>
        <translation>À gauche se trouve le cadran de vitesse. L’arc gris qui l’entoure finit par un crochet à la vitesse autorisée, ici $limit. À droite, la zone de planification montre la ligne devant vous, avec votre train en bas. Les messages apparaissent sous le cadran.</translation>
    </message>
    <message>
        <source>Take your time, and read the hint with each task. Rest the mouse on anything in the display to have it explained.</source>
        <translation>Prenez votre temps, et lisez le conseil de chaque tâche. Laissez la souris sur un élément de l’écran pour en avoir l’explication.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 5.1, 6.12.</source>
        <translation>Règles : appendice A 5.1, 6.12.</translation>
    </message>
    <message>
        <source>Open the data view.</source>
        <translation>Ouvrez l’affichage des données.</translation>
    </message>
    <message>
        <source>Press “Data view” at the edge of the display. It shows what the on-board knows of your train.</source>
        <translation>Appuyez sur « Voir infos », en bordure de l’écran. Vous y voyez ce que le bord sait de votre train.</translation>
    </message>
    <message>
        <source>Find the length of your train, and close the data view.</source>
        <translation>Trouvez la longueur de votre train, puis fermez l’affichage des données.</translation>
    </message>
    <message>
        <source>The same length is on the train's sheet on your desk. Close the window with the cross.</source>
        <translation>La même longueur figure sur la fiche train de votre pupitre. Fermez la fenêtre par la croix.</translation>
    </message>
    <message>
        <source>Look at the mode and the level, and choose Forward (F).</source>
        <translation>Regardez le mode et le niveau, puis choisissez Avant (F).</translation>
    </message>
    <message>
        <source>The symbol at the lower right of the dial is the mode: Full Supervision. The 2 at the left edge is the level: your authority comes by radio.</source>
        <translation>Le symbole en bas à droite du cadran est le mode : Supervision complète. Le 2 tout à gauche est le niveau : votre autorisation vient par radio.</translation>
    </message>
    <message>
        <source>Apply power, and set off.</source>
        <translation>Tractionnez et partez.</translation>
    </message>
    <message>
        <source>Each press of W moves the lever a notch from Brake towards Power. Press it until the train moves.</source>
        <translation>Chaque appui sur W déplace le manipulateur d’un cran de Frein vers Traction. Appuyez jusqu’à ce que le train avance.</translation>
    </message>
    <message>
        <source>Speed up to 50 km/h.</source>
        <translation>Accélérez jusqu’à 50 km/h.</translation>
    </message>
    <message>
        <source>The pointer and the number in it show your speed. The pointer stays grey while you are under the hook.</source>
        <translation>L’aiguille et le nombre en son centre donnent votre vitesse. Elle reste grise tant que vous êtes sous le crochet.</translation>
    </message>
    <message>
        <source>Take the power off (X), and coast for 300 m.</source>
        <translation>Coupez la traction (X), et roulez sur l’erre sur 300 m.</translation>
    </message>
    <message>
        <source>Watch the planning area move. The arrow marks where the permitted speed rises.</source>
        <translation>Regardez défiler la zone de planification. La flèche indique où la vitesse autorisée augmente.</translation>
    </message>
    <message>
        <source>Brake to a stand.</source>
        <translation>Freinez jusqu’à l’arrêt.</translation>
    </message>
    <message>
        <source>Each press of S moves the lever a notch towards Brake, and B is the full brake. Leave it on at the stand.</source>
        <translation>Chaque appui sur S déplace le manipulateur d’un cran vers Frein, et B commande le freinage maximal. À l’arrêt, gardez le frein serré.</translation>
    </message>
    <message>
        <source>Speed restrictions</source>
        <translation>Limitations de vitesse</translation>
    </message>
    <message>
        <source>Keep a restriction until the whole train has left it, whether the display shows it or not.</source>
        <translation>Respectez une limitation jusqu’à ce que tout le train l’ait dégagée, qu’elle soit affichée ou non.</translation>
    </message>
    <message>
        <source>A speed restriction holds for the whole train, and yours is $length long.</source>
        <translation>Une limitation de vitesse vaut pour tout le train, et le vôtre mesure $length.</translation>
    </message>
    <message>
        <source>You stand in Staff Responsible in a station that allows 40 km/h. Signal T1 shows proceed, and its balises give you Full Supervision. They describe only the track ahead, so the hook rises while your rear is still in the station. The text “Entering FS” warns of that: keep to 40 km/h until it goes.</source>
        <translation>Vous êtes arrêté en Responsabilité agent dans une gare limitée à 40 km/h. Le signal T1 est ouvert, et ses balises vous donnent la Supervision complète. Elles ne décrivent que la voie en aval : le crochet remonte donc alors que la queue du train est encore en gare. Le message « Entrée en FS » vous en avertit : ne dépassez pas 40 km/h tant qu’il est affiché.</translation>
    </message>
    <message>
        <source>Further on, track works have a temporary restriction of $limit. This one the on-board knows. It leads you down to that speed, and holds the hook there until your rear is clear.</source>
        <translation>Plus loin, un chantier impose une limitation temporaire à $limit. Celle-ci, le bord la connaît. Il vous amène à cette vitesse, et y maintient le crochet jusqu’à ce que la queue du train soit passée.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.12.</source>
        <translation>Règles : appendice A 6.12.</translation>
    </message>
    <message>
        <source>The train ran above 40 km/h while its rear was still in the station</source>
        <translation>Le train a dépassé 40 km/h alors que sa queue était encore en gare</translation>
    </message>
    <message>
        <source>Drive past the signal into Full Supervision.</source>
        <translation>Franchissez le signal pour passer en Supervision complète.</translation>
    </message>
    <message>
        <source>Apply power (W), and coast (X) at 30 km/h. The hook will rise, but do not follow it yet.</source>
        <translation>Tractionnez (W), puis roulez sur l’erre (X) à 30 km/h. Le crochet va remonter, mais ne le suivez pas encore.</translation>
    </message>
    <message>
        <source>Keep to 40 km/h until “Entering FS” goes.</source>
        <translation>Ne dépassez pas 40 km/h tant que « Entrée en FS » est affiché.</translation>
    </message>
    <message>
        <source>The text is under the dial. It stays until the whole train has passed the balises.</source>
        <translation>Le message est sous le cadran. Il reste jusqu’à ce que tout le train ait passé les balises.</translation>
    </message>
    <message>
        <source>Speed up to 80 km/h.</source>
        <translation>Accélérez jusqu’à 80 km/h.</translation>
    </message>
    <message>
        <source>The whole train is on known track now. Apply power (W).</source>
        <translation>Tout le train est maintenant sur une voie connue du bord. Tractionnez (W).</translation>
    </message>
    <message>
        <source>Brake to $limit for the track works.</source>
        <translation>Freinez jusqu’à $limit pour le chantier.</translation>
    </message>
    <message>
        <source>Coast (X), and watch the restriction come down the planning area. Brake (S) when the pointer turns yellow.</source>
        <translation>Roulez sur l’erre (X), et regardez la limitation descendre dans la zone de planification. Freinez (S) quand l’aiguille passe au jaune.</translation>
    </message>
    <message>
        <source>Keep to $limit until the hook rises.</source>
        <translation>Ne dépassez pas $limit tant que le crochet n’est pas remonté.</translation>
    </message>
    <message>
        <source>The board for 100 km/h comes first. The hook waits until your rear has passed it too.</source>
        <translation>Le tableau 100 km/h vient d’abord. Le crochet attend que la queue du train l’ait passé aussi.</translation>
    </message>
    <message>
        <source>Speed up to 70 km/h.</source>
        <translation>Accélérez jusqu’à 70 km/h.</translation>
    </message>
    <message>
        <source>The whole train is clear of the works. Apply power (W).</source>
        <translation>Tout le train a dégagé le chantier. Tractionnez (W).</translation>
    </message>
    <message>
        <source>The RBC asks whether the track is free up to the next marker. Say yes only when you can see that it is.</source>
        <translation>Le RBC demande si la voie est libre jusqu’au prochain repère. Ne répondez oui que si vous le voyez.</translation>
    </message>
    <message>
        <source>You are in On Sight, at 30 km/h at most. The RBC cannot tell whether the track between you and marker H4, at ${marker in km}, is free. So it asks you, with a picture and a Yes button to the right of the dial. Your Yes brings Full Supervision and the line speed.</source>
        <translation>Vous êtes en Marche à vue, à 30 km/h au plus. Le RBC ne sait pas si la voie est libre entre vous et le repère H4, au ${marker in km}. Il vous le demande donc, par une image et un bouton Oui à droite du cadran. Votre Oui vous donne la Supervision complète et la vitesse de la ligne.</translation>
    </message>
    <message>
        <source>Confirm only if you can see the marker, and all the track up to it. Not answering does no harm: you just stay on sight.</source>
        <translation>Ne confirmez que si vous voyez le repère et toute la voie jusqu’à lui. Ne pas répondre est sans conséquence : vous restez simplement en marche à vue.</translation>
    </message>
    <message>
        <source>Today fog hides the marker, and a works lorry has been reported on the track. Stop short of it, and wait until it has gone.</source>
        <translation>Aujourd’hui, le brouillard cache le repère, et un camion de chantier est signalé sur la voie. Arrêtez-vous avant lui, et attendez qu’il soit parti.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.13, 6.19.</source>
        <translation>Règles : appendice A 6.13, 6.19.</translation>
    </message>
    <message>
        <source>Set off on sight.</source>
        <translation>Partez en marche à vue.</translation>
    </message>
    <message>
        <source>Apply power (W), and coast (X) at 20 km/h. Leave the question unanswered when it appears.</source>
        <translation>Tractionnez (W), puis roulez sur l’erre (X) à 20 km/h. Quand la question apparaît, n’y répondez pas.</translation>
    </message>
    <message>
        <source>Do not confirm. Stop short of the lorry once you see it.</source>
        <translation>Ne confirmez pas. Arrêtez-vous avant le camion dès que vous le voyez.</translation>
    </message>
    <message>
        <source>Keep to 20 km/h, and look out. The track is not free, so do not press Yes or Space.</source>
        <translation>Ne dépassez pas 20 km/h, et observez la voie. Elle n’est pas libre : n’appuyez ni sur Oui ni sur Espace.</translation>
    </message>
    <message>
        <source>The lorry has gone. Draw up until you see marker H4.</source>
        <translation>Le camion est parti. Avancez jusqu’à voir le repère H4.</translation>
    </message>
    <message>
        <source>Do not confirm yet, as the fog may hide more. Look out for a blue board with a yellow arrow.</source>
        <translation>Ne confirmez pas encore : le brouillard peut cacher autre chose. Cherchez une pancarte bleue à flèche jaune.</translation>
    </message>
    <message>
        <source>Confirm that the track is free up to the marker.</source>
        <translation>Confirmez que la voie est libre jusqu’au repère.</translation>
    </message>
    <message>
        <source>Press Yes to the right of the dial once you see the marker. Until you do, you must stop before it.</source>
        <translation>Dès que vous voyez le repère, appuyez sur Oui à droite du cadran. Sans cela, vous devez vous arrêter avant lui.</translation>
    </message>
    <message>
        <source>Speed up to 50 km/h in Full Supervision.</source>
        <translation>Accélérez jusqu’à 50 km/h en Supervision complète.</translation>
    </message>
    <message>
        <source>Your authority now leads past the marker. Apply power (W).</source>
        <translation>Votre autorisation va maintenant au-delà du repère. Tractionnez (W).</translation>
    </message>
    <message>
        <source>Through a national system into level 2</source>
        <translation>Du système national au niveau 2</translation>
    </message>
    <message>
        <source>Hand the train over to a national system, drive by the lineside there, and enter level 2.</source>
        <translation>Passez sous un système national, conduisez-y d’après la signalisation latérale, puis entrez en niveau 2.</translation>
    </message>
    <message>
        <source>At ${border in km} level 1 ends, and a national train protection system takes over. That is level NTC, in the mode National System. Its name appears under the dial: acknowledge it when it flashes.</source>
        <translation>Au ${border in km}, le niveau 1 prend fin et un système national de protection des trains prend le relais. C’est le niveau NTC, en mode Système national. Son nom apparaît sous le cadran : acquittez-le quand il clignote.</translation>
    </message>
    <message>
        <source>ETCS then supervises no speed, and national rules apply. The national system itself is not simulated. Drive by the signals, and keep to the $limit on the board.</source>
        <translation>L’ETCS ne contrôle alors aucune vitesse, et les règles nationales s’appliquent. Le système national lui-même n’est pas simulé. Conduisez d’après les signaux, et respectez les $limit du tableau.</translation>
    </message>
    <message>
        <source>Level 2 begins at ${entry in km}. On the way the on-board connects to the RBC by itself, and gets an authority that waits for the border. Acknowledge this change too. Beyond it there are no signals, and you drive by the display.</source>
        <translation>Le niveau 2 commence au ${entry in km}. En chemin, le bord se connecte de lui-même au RBC et reçoit une autorisation qui prendra effet à la frontière. Acquittez aussi ce changement. Au-delà, il n’y a plus de signaux, et vous conduisez d’après l’écran.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.9, 6.11, 6.17.</source>
        <translation>Règles : appendice A 6.9, 6.11, 6.17.</translation>
    </message>
    <message>
        <source>Acknowledge the national system, and pass the border.</source>
        <translation>Acquittez le système national, et franchissez la frontière.</translation>
    </message>
    <message>
        <source>Speed up to ${limit - 5 km/h}, and coast (X). The announcement appears under the dial.</source>
        <translation>Accélérez jusqu’à ${limit - 5 km/h}, puis roulez sur l’erre (X). L’annonce apparaît sous le cadran.</translation>
    </message>
    <message>
        <source>Drive by the lineside until level 2 is announced.</source>
        <translation>Suivez la signalisation latérale jusqu’à l’annonce du niveau 2.</translation>
    </message>
    <message>
        <source>Keep to $limit without a hook. The radio symbol at the left edge shows when the RBC is connected.</source>
        <translation>Respectez $limit, sans crochet. Le symbole radio tout à gauche indique quand le RBC est connecté.</translation>
    </message>
    <message>
        <source>Acknowledge level 2, and pass the border.</source>
        <translation>Acquittez le niveau 2, et franchissez la frontière.</translation>
    </message>
    <message>
        <source>Keep to $limit, and watch the announcement under the dial.</source>
        <translation>Ne dépassez pas $limit, et surveillez l’annonce sous le cadran.</translation>
    </message>
    <message>
        <source>Speed up to 90 km/h once the hook has risen.</source>
        <translation>Quand le crochet est remonté, accélérez jusqu’à 90 km/h.</translation>
    </message>
    <message>
        <source>The hook rises when the whole train has passed the board for 140 km/h.</source>
        <translation>Le crochet remonte quand tout le train a passé le tableau 140 km/h.</translation>
    </message>
    <message>
        <source>Drive by the signals and boards, while ETCS watches in the background and shows no permitted speed.</source>
        <translation>Conduisez d’après les signaux et les tableaux : l’ETCS veille en arrière-plan, sans afficher de vitesse autorisée.</translation>
    </message>
    <message>
        <source>From signal L1, at ${area in km}, the line is equipped for Limited Supervision. Acknowledge that mode when its symbol flashes. The hook and the planning area then go, and you drive by the signals and boards, under national rules.</source>
        <translation>À partir du signal L1, au ${area in km}, la ligne est équipée pour la Supervision limitée. Acquittez ce mode quand son symbole clignote. Le crochet et la zone de planification disparaissent alors, et vous conduisez d’après les signaux et les tableaux, selon les règles nationales.</translation>
    </message>
    <message>
        <source>The on-board watches in the background, but it is told only of the greater dangers. It knows nothing of the curve at ${board in km}, where a board allows $limit. A quiet display does not mean that your speed is right.</source>
        <translation>Le bord veille en arrière-plan, mais ne connaît que les principaux dangers. Il ignore la courbe du ${board in km}, qu’un tableau limite à $limit. Un écran calme ne veut pas dire que votre vitesse est la bonne.</translation>
    </message>
    <message>
        <source>Signal L3, at the far end of Stonebridge station, is at stop. Come to a stand within 60 m of it.</source>
        <translation>Le signal L3, à la sortie de la gare de Stonebridge, est fermé. Arrêtez-vous à moins de 60 m de lui.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.15.</source>
        <translation>Règles : appendice A 6.15.</translation>
    </message>
    <message>
        <source>The display will not tell you when to brake. Keep to $limit from the board, and to 30 km/h at the platform.</source>
        <translation>L’écran ne vous dira pas quand freiner. Respectez $limit dès le tableau, et 30 km/h à quai.</translation>
    </message>
    <message>
        <source>Set off towards signal L1.</source>
        <translation>Partez vers le signal L1.</translation>
    </message>
    <message>
        <source>Acknowledge Limited Supervision when its symbol flashes.</source>
        <translation>Acquittez Supervision limitée quand son symbole clignote.</translation>
    </message>
    <message>
        <source>Coast (X) at 35 km/h. The symbol appears under the dial, and without your answer the hook falls.</source>
        <translation>Roulez sur l’erre (X) à 35 km/h. Le symbole apparaît sous le cadran, et sans réponse de votre part le crochet descend.</translation>
    </message>
    <message>
        <source>Run at up to 70 km/h. Brake (S) at the board that announces the speed, for the display will not tell you to.</source>
        <translation>Roulez à 70 km/h au plus. Freinez (S) au tableau qui annonce la limitation, car l’écran ne vous le dira pas.</translation>
    </message>
    <message>
        <source>Stop within 60 m of signal L3.</source>
        <translation>Arrêtez-vous à moins de 60 m du signal L3.</translation>
    </message>
    <message>
        <source>The framed number at the top left is the lowest speed ahead that the on-board supervises. Be down to 30 km/h where the platform begins, and draw up to the red light.</source>
        <translation>Le nombre encadré en haut à gauche est la plus basse vitesse que le bord contrôle en aval. Soyez à 30 km/h au début du quai, et avancez jusqu’au feu rouge.</translation>
    </message>
    <message>
        <source>New national values at a border</source>
        <translation>Nouvelles valeurs nationales à une frontière</translation>
    </message>
    <message>
        <source>Run on sight over a border, beyond which the same mode allows a lower speed.</source>
        <translation>Franchissez en marche à vue une frontière au-delà de laquelle le même mode impose une vitesse plus basse.</translation>
    </message>
    <message>
        <source>Each country sets its own national values, such as the speeds for On Sight, Staff Responsible, Shunting and Override. Balises or the RBC hand them to the train. No symbol or text announces that: you know it from the route book.</source>
        <translation>Chaque pays fixe ses valeurs nationales, comme les vitesses en Marche à vue, Responsabilité agent, Manœuvre et Franchissement. Les balises ou le RBC les transmettent au train. Aucun symbole ni message ne l’annonce : vous le savez par le livret de ligne.</translation>
    </message>
    <message>
        <source>You are in On Sight, which allows 40 km/h here. Beyond the border it allows only $limit. The border is at location marker G1, at ${border in km}, where the platform of Eastmark begins.</source>
        <translation>Vous êtes en Marche à vue, limitée ici à 40 km/h. Après la frontière, elle est limitée à $limit. La frontière est au repère G1, au ${border in km}, au début du quai d’Eastmark.</translation>
    </message>
    <message>
        <source>The new limit holds at once, and no braking curve leads down to it. Be slow enough before the marker, or the on-board brakes.</source>
        <translation>La nouvelle limite s’applique aussitôt, et aucune courbe de freinage n’y conduit. Ralentissez assez avant le repère, sinon le bord freine.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.13.</source>
        <translation>Règles : appendice A 6.13.</translation>
    </message>
    <message>
        <source>Press the speed dial to see the limit.</source>
        <translation>Appuyez sur le cadran pour voir la limite.</translation>
    </message>
    <message>
        <source>In On Sight the hook is hidden until you ask for it. It stands at 40 km/h.</source>
        <translation>En Marche à vue, le crochet est masqué tant que vous ne le demandez pas. Il est à 40 km/h.</translation>
    </message>
    <message>
        <source>Cross the border at no more than $limit.</source>
        <translation>Franchissez la frontière à $limit au plus.</translation>
    </message>
    <message>
        <source>Run at up to 35 km/h, and brake (S) to ${limit - 5 km/h} well before the platform. Then watch the hook drop.</source>
        <translation>Roulez à 35 km/h au plus, et freinez (S) jusqu’à ${limit - 5 km/h} bien avant le quai. Regardez ensuite le crochet descendre.</translation>
    </message>
    <message>
        <source>Keep to the new limit until Full Supervision begins.</source>
        <translation>Respectez la nouvelle limite jusqu’à la Supervision complète.</translation>
    </message>
    <message>
        <source>Stay under $limit, and keep looking out. On Sight ends at the far end of the platform.</source>
        <translation>Restez sous $limit, et continuez d’observer la voie. La Marche à vue prend fin au bout du quai.</translation>
    </message>
    <message>
        <source>Pantograph and main switch</source>
        <translation>Pantographe et disjoncteur</translation>
    </message>
    <message>
        <source>Coast through a section without wire, a neutral section and a change of the traction system.</source>
        <translation>Franchissez sur l’erre une section sans caténaire, une section de séparation et un changement de système de traction.</translation>
    </message>
    <message>
        <source>This train leaves its pantograph and main switch to you. Each order first comes down the planning area, and then appears under the dial. A yellow symbol asks you to act; a grey one says that you are in the section.</source>
        <translation>Sur ce train, vous commandez vous-même le pantographe et le disjoncteur. Chaque ordre descend d’abord dans la zone de planification, puis apparaît sous le cadran. Un symbole jaune vous demande d’agir ; un symbole gris indique que vous êtes dans la section.</translation>
    </message>
    <message>
        <source>Three sections lie ahead. Lower the pantograph for the first. Open the main switch for the second, a neutral section. In the third the supply changes to $supply: do both. The train then selects the new system by itself.</source>
        <translation>Trois sections vous attendent. Baissez le pantographe pour la première. Ouvrez le disjoncteur pour la deuxième, une section de séparation. Dans la troisième, l’alimentation passe en $supply : faites les deux. Le train sélectionne ensuite le nouveau système de lui-même.</translation>
    </message>
    <message>
        <source>Keep your speed up, as you have no power in them.</source>
        <translation>Gardez de l’élan, car vous n’y avez pas de traction.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.20, 6.21, 6.22.</source>
        <translation>Règles : appendice A 6.20, 6.21, 6.22.</translation>
    </message>
    <message>
        <source>The supply changes. Open the main switch (M), and lower the pantograph (P).</source>
        <translation>L’alimentation change. Ouvrez le disjoncteur (M) et baissez le pantographe (P).</translation>
    </message>
    <message>
        <source>Lower the pantograph now (P).</source>
        <translation>Baissez le pantographe maintenant (P).</translation>
    </message>
    <message>
        <source>Open the main switch now (M).</source>
        <translation>Ouvrez le disjoncteur maintenant (M).</translation>
    </message>
    <message>
        <source>You may raise the pantograph now (P).</source>
        <translation>Vous pouvez relever le pantographe (P).</translation>
    </message>
    <message>
        <source>You may close the main switch now (M).</source>
        <translation>Vous pouvez refermer le disjoncteur (M).</translation>
    </message>
    <message>
        <source>The main switch was closed while the supply changed</source>
        <translation>Le disjoncteur était fermé pendant le changement d’alimentation</translation>
    </message>
    <message>
        <source>Lower the pantograph when the yellow symbol asks for it.</source>
        <translation>Baissez le pantographe quand le symbole jaune le demande.</translation>
    </message>
    <message>
        <source>Coast (X), and watch the space under the dial. P works the pantograph.</source>
        <translation>Roulez sur l’erre (X), et surveillez la zone sous le cadran. P commande le pantographe.</translation>
    </message>
    <message>
        <source>Raise it when the next yellow symbol allows it.</source>
        <translation>Relevez-le quand le symbole jaune suivant le permet.</translation>
    </message>
    <message>
        <source>Coast, and keep the pantograph down until the symbol to raise it appears.</source>
        <translation>Roulez sur l’erre, pantographe baissé, jusqu’au symbole qui permet de le relever.</translation>
    </message>
    <message>
        <source>Open the main switch for the neutral section.</source>
        <translation>Ouvrez le disjoncteur pour la section de séparation.</translation>
    </message>
    <message>
        <source>Keep to about $speed. When the yellow symbol appears, coast (X) and open the main switch (M).</source>
        <translation>Restez à $speed environ. Quand le symbole jaune apparaît, coupez la traction (X) et ouvrez le disjoncteur (M).</translation>
    </message>
    <message>
        <source>Close it after the section.</source>
        <translation>Refermez-le après la section.</translation>
    </message>
    <message>
        <source>Coast, and keep the main switch open until the symbol for the end of the section appears.</source>
        <translation>Roulez sur l’erre, disjoncteur ouvert, jusqu’au symbole de fin de section.</translation>
    </message>
    <message>
        <source>For the change of supply, open the main switch and lower the pantograph.</source>
        <translation>Pour le changement d’alimentation, ouvrez le disjoncteur et baissez le pantographe.</translation>
    </message>
    <message>
        <source>Keep to about $speed. When the yellow symbols appear, open the main switch (M) and lower the pantograph (P).</source>
        <translation>Restez à $speed environ. Quand les symboles jaunes apparaissent, ouvrez le disjoncteur (M) et baissez le pantographe (P).</translation>
    </message>
    <message>
        <source>Under the new supply, raise the pantograph and close the main switch.</source>
        <translation>Sous la nouvelle alimentation, relevez le pantographe et refermez le disjoncteur.</translation>
    </message>
    <message>
        <source>Coast (X) until the symbol to raise the pantograph appears. Then press P, and after it M.</source>
        <translation>Roulez sur l’erre (X) jusqu’au symbole qui permet de relever le pantographe. Appuyez alors sur P, puis sur M.</translation>
    </message>
    <message>
        <source>Horn, air intakes and where not to stop</source>
        <translation>Sifflet, volets d’air et non-arrêt</translation>
    </message>
    <message>
        <source>Sound the horn, seal the train for a tunnel, stop only beyond it, and read the barred brakes.</source>
        <translation>Sifflez, fermez les volets d’air pour un tunnel, ne vous arrêtez qu’après, et reconnaissez les freins interdits.</translation>
    </message>
    <message>
        <source>More orders come down the planning area, and appear under the dial in yellow when you must act.</source>
        <translation>D’autres ordres descendent dans la zone de planification, et apparaissent en jaune sous le cadran quand vous devez agir.</translation>
    </message>
    <message>
        <source>Sound the horn before the path at the quarry. Close the air intakes for the tunnel, and open them only when the whole train is out. The tunnel is also a non-stopping area: help is hard to bring there, so run through.</source>
        <translation>Sifflez avant le chemin de la carrière. Fermez les volets d’air pour le tunnel, et ne les rouvrez que quand tout le train en est sorti. Le tunnel est aussi une zone de non-arrêt : les secours y accèdent mal, traversez-le donc sans arrêt.</translation>
    </message>
    <message>
        <source>At Stonebridge a special brake is barred. Other trains must switch off their regenerative, eddy current or magnetic shoe brake there, except in an emergency. Your lever works only the air brake, which stays allowed.</source>
        <translation>À Stonebridge, un frein spécial est interdit. D’autres trains doivent y couper leur frein par récupération, à courants de Foucault ou magnétique, sauf urgence. Votre manipulateur ne commande que le frein à air, qui reste permis.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.23 to 6.28.</source>
        <translation>Règles : appendice A 6.23 à 6.28.</translation>
    </message>
    <message>
        <source>Close the air intakes now (I).</source>
        <translation>Fermez les volets d’air maintenant (I).</translation>
    </message>
    <message>
        <source>You may open the air intakes now (I).</source>
        <translation>Vous pouvez rouvrir les volets d’air (I).</translation>
    </message>
    <message>
        <source>You are in a non-stopping area. Release the brake (X), and run through.</source>
        <translation>Vous êtes dans une zone de non-arrêt. Desserrez le frein (X) et traversez.</translation>
    </message>
    <message>
        <source>The yellow symbol bars the regenerative brake, but not your lever. Brake (S) for the marker.</source>
        <translation>Le symbole jaune interdit le frein par récupération, pas votre manipulateur. Freinez (S) pour le repère.</translation>
    </message>
    <message>
        <source>The yellow symbol bars the magnetic shoe brake, but not your lever. Brake (S) for the marker.</source>
        <translation>Le symbole jaune interdit le frein magnétique, pas votre manipulateur. Freinez (S) pour le repère.</translation>
    </message>
    <message>
        <source>The yellow symbol bars the eddy current brake, but not your lever. Brake (S) for the marker.</source>
        <translation>Le symbole jaune interdit le frein à courants de Foucault, pas votre manipulateur. Freinez (S) pour le repère.</translation>
    </message>
    <message>
        <source>Sound the horn when its symbol appears.</source>
        <translation>Sifflez quand le symbole du sifflet apparaît.</translation>
    </message>
    <message>
        <source>Coast (X). When the yellow horn appears under the dial, hold H for a second or two.</source>
        <translation>Roulez sur l’erre (X). Quand le symbole jaune du sifflet apparaît sous le cadran, maintenez H une ou deux secondes.</translation>
    </message>
    <message>
        <source>Close the air intakes for the tunnel.</source>
        <translation>Fermez les volets d’air pour le tunnel.</translation>
    </message>
    <message>
        <source>Keep to about $speed. When the yellow symbol appears, close the air intakes (I).</source>
        <translation>Restez à $speed environ. Quand le symbole jaune apparaît, fermez les volets d’air (I).</translation>
    </message>
    <message>
        <source>Keep the air intakes closed, and run on into the tunnel.</source>
        <translation>Gardez les volets d’air fermés, et entrez dans le tunnel.</translation>
    </message>
    <message>
        <source>Stop your train as soon as it is safe to do so. Staff need to check it.</source>
        <translation>Arrêtez votre train dès que vous le pouvez sans danger. Des agents doivent le visiter.</translation>
    </message>
    <message>
        <source>The signaller wants you to stop, but not here. Run through, and then open the air intakes.</source>
        <translation>L’aiguilleur veut que vous vous arrêtiez, mais pas ici. Traversez, puis rouvrez les volets d’air.</translation>
    </message>
    <message>
        <source>Keep going. Open the air intakes (I) when the yellow symbol appears after the tunnel.</source>
        <translation>Continuez. Rouvrez les volets d’air (I) quand le symbole jaune apparaît après le tunnel.</translation>
    </message>
    <message>
        <source>Stop at the platform of Stonebridge, before marker S8.</source>
        <translation>Arrêtez-vous à quai à Stonebridge, avant le repère S8.</translation>
    </message>
    <message>
        <source>Brake (S) when the pointer turns yellow. Stop within 100 m of the marker.</source>
        <translation>Freinez (S) quand l’aiguille passe au jaune. Arrêtez-vous à moins de 100 m du repère.</translation>
    </message>
    <message>
        <source>Tandem working</source>
        <translation>Double traction</translation>
    </message>
    <message>
        <source>Help a train from its second engine in Non-Leading, and leave the mode at a stand.</source>
        <translation>Assurez le renfort d’un train depuis son second engin, en mode Non en tête, et quittez ce mode à l’arrêt.</translation>
    </message>
    <message>
        <source>You man the second engine of a train that climbs to Summit. The leading engine has the authority. Yours must be in Non-Leading, where the on-board supervises no speed and no end of authority. The train already gives the signal that permits this mode.</source>
        <translation>Vous conduisez le second engin d’un train qui monte vers Summit. L’engin de tête a l’autorisation. Le vôtre doit être en mode Non en tête, où le bord ne contrôle ni vitesse ni fin d’autorisation. Le train fournit déjà l’information qui permet ce mode.</translation>
    </message>
    <message>
        <source>In service you tell the leading driver when the mode shows, and again when it has ended. Here that driver and engine are not simulated: the tasks give the orders, and your lever moves the whole train.</source>
        <translation>En service, vous avisez le conducteur de tête quand le mode s’affiche, puis quand il prend fin. Ici, ce conducteur et son engin ne sont pas simulés : les tâches donnent les ordres, et votre manipulateur commande tout le train.</translation>
    </message>
    <message>
        <source>At Summit the signal is taken away, and the mode ends. Have your brake on by then.</source>
        <translation>À Summit, cette information est retirée et le mode prend fin. Votre frein doit alors être serré.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.32.</source>
        <translation>Règles : appendice A 6.32.</translation>
    </message>
    <message>
        <source>Stand By asks for a driver ID. If your run is over, keep the brake on and click “Desk A”. The key D would type into the driver ID.</source>
        <translation>Le mode Attente demande un ID conducteur. Si votre parcours est terminé, gardez le frein serré et cliquez sur « Pupitre A ». La touche D écrirait dans l’ID conducteur.</translation>
    </message>
    <message>
        <source>The train ran far faster than the leading driver had asked</source>
        <translation>Le train a roulé bien plus vite que ne l’avait demandé le conducteur de tête</translation>
    </message>
    <message>
        <source>Select Non-Leading.</source>
        <translation>Sélectionnez Non en tête.</translation>
    </message>
    <message>
        <source>Keep the brake on. Press Main, and hold “Non-Leading” for 2 s.</source>
        <translation>Gardez le frein serré. Appuyez sur Menu, et maintenez « Non en tête » 2 s.</translation>
    </message>
    <message>
        <source>The leading driver asks for power. Speed up to $speed.</source>
        <translation>Le conducteur de tête demande la traction. Accélérez jusqu’à $speed.</translation>
    </message>
    <message>
        <source>Apply power (W). The dial shows no limit, so coast (X) once you are there.</source>
        <translation>Tractionnez (W). Le cadran n’affiche aucune limite : coupez la traction (X) une fois cette vitesse atteinte.</translation>
    </message>
    <message>
        <source>Stop at the platform of Summit, and leave the brake on.</source>
        <translation>Arrêtez-vous à quai à Summit, et gardez le frein serré.</translation>
    </message>
    <message>
        <source>Hold about $speed up the bank. Brake (S) as you reach the platform.</source>
        <translation>Tenez $speed environ dans la rampe. Freinez (S) en arrivant au quai.</translation>
    </message>
    <message>
        <source>Non-Leading has ended. Close the desk.</source>
        <translation>Le mode Non en tête a pris fin. Fermez le pupitre.</translation>
    </message>
    <message>
        <source>The mode is Stand By, which you would now confirm to the leading driver. Keep the brake on, and press D.</source>
        <translation>Vous êtes en mode Attente, ce que vous confirmeriez maintenant au conducteur de tête. Gardez le frein serré, et appuyez sur D.</translation>
    </message>
    <message>
        <source>Tell the on-board and the signaller that the rail is slippery, and stop at the next platform.</source>
        <translation>Indiquez au bord et à l’aiguilleur que le rail est glissant, et arrêtez-vous au prochain quai.</translation>
    </message>
    <message>
        <source>Wet leaves lie on the line, and your wheels slid as you stopped at Oakwood. The brake now gives less than half of what it should. The on-board cannot know that.</source>
        <translation>Des feuilles mouillées couvrent la voie, et vous avez enrayé en vous arrêtant à Oakwood. Le frein donne moins de la moitié de son effort normal. Le bord ne peut pas le savoir.</translation>
    </message>
    <message>
        <source>This network lets you select “Slippery rail”. The braking curves then begin earlier, and a symbol reminds you. As the signaller has not warned you, you must report it, so that other trains are warned.</source>
        <translation>Ce réseau vous permet de sélectionner « Rail glissant ». Les courbes de freinage commencent alors plus tôt, et un symbole vous le rappelle. Comme l’aiguilleur ne vous a pas avisé, vous devez le lui signaler, pour que les autres trains le soient.</translation>
    </message>
    <message>
        <source>Then run to Beech Hollow. Brake early: more brake will not stop you any sooner.</source>
        <translation>Allez ensuite jusqu’à Beech Hollow. Freinez tôt : freiner plus fort ne vous arrêtera pas plus vite.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.29.</source>
        <translation>Règles : appendice A 6.29.</translation>
    </message>
    <message>
        <source>The train ran without “Slippery rail” selected</source>
        <translation>Le train a roulé sans que « Rail glissant » soit sélectionné</translation>
    </message>
    <message>
        <source>Select “Slippery rail”.</source>
        <translation>Sélectionnez « Rail glissant ».</translation>
    </message>
    <message>
        <source>Press “Spec”, and then Adhesion. Choose “Slippery rail”, and press the input field to accept it.</source>
        <translation>Appuyez sur « Spéc. », puis sur Adhérence. Choisissez « Rail glissant », puis appuyez sur le champ de saisie pour l’accepter.</translation>
    </message>
    <message>
        <source>Tell the signaller.</source>
        <translation>Avisez l’aiguilleur.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Slippery rail”.</source>
        <translation>Appuyez sur « Aiguilleur » (C) et choisissez « Rail glissant ».</translation>
    </message>
    <message>
        <source>Set off, and speed up to ${speed - 10 km/h}.</source>
        <translation>Partez, et accélérez jusqu’à ${speed - 10 km/h}.</translation>
    </message>
    <message>
        <source>Close any window that is still open, and apply power (W). Run no faster than $speed.</source>
        <translation>Fermez toute fenêtre encore ouverte, et tractionnez (W). Ne dépassez pas $speed.</translation>
    </message>
    <message>
        <source>Stop at Beech Hollow, within 80 m of marker $name.</source>
        <translation>Arrêtez-vous à Beech Hollow, à moins de 80 m du repère $name.</translation>
    </message>
    <message>
        <source>Brake (S) as soon as the pointer turns yellow, and stay well under the hook. If you stop short, draw up.</source>
        <translation>Freinez (S) dès que l’aiguille passe au jaune, et restez nettement sous le crochet. Si vous vous êtes arrêté trop tôt, avancez.</translation>
    </message>
    <message>
        <source>Passing an end of authority</source>
        <translation>Franchir une fin d’autorisation</translation>
    </message>
    <message>
        <source>The authority ends at a stop marker. Check Instruction 1, use Override, and run on sight to the next.</source>
        <translation>L’autorisation finit à un repère d’arrêt. Vérifiez l’instruction 1, utilisez Franchir, et marchez à vue jusqu’au repère suivant.</translation>
    </message>
    <message>
        <source>A fault keeps the RBC from extending your authority beyond stop marker $first. Only the signaller can let you pass it, with Instruction 1.</source>
        <translation>Un dérangement empêche le RBC de prolonger votre autorisation au-delà du repère d’arrêt $first. Seul l’aiguilleur peut vous autoriser à le franchir, par l’instruction 1.</translation>
    </message>
    <message>
        <source>Before you read an instruction back, check that it names your train and your marker. If it does not, query it. Expect such a slip today.</source>
        <translation>Avant de collationner une instruction, vérifiez qu’elle désigne votre train et votre repère. Sinon, contestez-la. Attendez-vous aujourd’hui à une telle erreur.</translation>
    </message>
    <message>
        <source>Then select Override. The mode becomes Staff Responsible: run on sight, and keep to 30 km/h while the override symbol shows. The instruction reaches only to the next stop marker. The display will not warn you of that one, so look out for it.</source>
        <translation>Sélectionnez ensuite Franchir. Vous passez en Responsabilité agent : marchez à vue, et ne dépassez pas 30 km/h tant que le symbole de franchissement est affiché. L’instruction ne vaut que jusqu’au repère d’arrêt suivant. L’écran ne vous l’annoncera pas : guettez-le.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 5.1, 6.14, 6.39, C2.</source>
        <translation>Règles : appendice A 5.1, 6.14, 6.39, C2.</translation>
    </message>
    <message>
        <source>Your train is $number, and your marker is $first. If the instruction names another, press “Query”; otherwise fill in the form and press “Read back”.</source>
        <translation>Votre train est le $number, et votre repère $first. Si l’instruction en désigne un autre, appuyez sur « Contester » ; sinon, remplissez le formulaire et appuyez sur « Collationner ».</translation>
    </message>
    <message>
        <source>Stop close before marker $first, at ${marker in km}.</source>
        <translation>Arrêtez-vous juste avant le repère $first, au ${marker in km}.</translation>
    </message>
    <message>
        <source>Brake (S) when the pointer turns yellow. Stop within 100 m of the marker, and leave the brake on.</source>
        <translation>Freinez (S) quand l’aiguille passe au jaune. Arrêtez-vous à moins de 100 m du repère, et gardez le frein serré.</translation>
    </message>
    <message>
        <source>Call the signaller, and take down Instruction 1 for your train and marker.</source>
        <translation>Appelez l’aiguilleur et notez l’instruction 1 pour votre train et votre repère.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Marker or end of authority”.</source>
        <translation>Appuyez sur « Aiguilleur » (C) et choisissez « Repère ou fin d’autorisation ».</translation>
    </message>
    <message>
        <source>Press Override, and then EOA. It lasts two minutes here; if its symbol goes, select it again.</source>
        <translation>Appuyez sur Franchir, puis sur EOA. Ici, le franchissement dure deux minutes ; si son symbole disparaît, recommencez.</translation>
    </message>
    <message>
        <source>Pass $first, run on sight, and stop before $second at ${marker + block in km}.</source>
        <translation>Franchissez $first, marchez à vue, et arrêtez-vous avant $second, au ${marker + block in km}.</translation>
    </message>
    <message>
        <source>Apply power (W), and keep to 25 km/h. Stop (S) at the platform, within 100 m of the marker at its end.</source>
        <translation>Tractionnez (W), sans dépasser 25 km/h. Arrêtez-vous (S) à quai, à moins de 100 m du repère placé au bout.</translation>
    </message>
    <message>
        <source>Call again, and take down Instruction 1 for $second.</source>
        <translation>Rappelez, et notez l’instruction 1 pour $second.</translation>
    </message>
    <message>
        <source>Select Override again.</source>
        <translation>Sélectionnez de nouveau Franchir.</translation>
    </message>
    <message>
        <source>Pass $second.</source>
        <translation>Franchissez $second.</translation>
    </message>
    <message>
        <source>Apply power (W), and keep to 25 km/h.</source>
        <translation>Tractionnez (W), sans dépasser 25 km/h.</translation>
    </message>
    <message>
        <source>You have an authority again. Speed up to 35 km/h.</source>
        <translation>Vous avez de nouveau une autorisation. Accélérez jusqu’à 35 km/h.</translation>
    </message>
    <message>
        <source>In Full Supervision you need no longer run on sight. Apply power (W).</source>
        <translation>En Supervision complète, vous n’avez plus à marcher à vue. Tractionnez (W).</translation>
    </message>
    <message>
        <source>An authority is withdrawn</source>
        <translation>Retrait d’une autorisation</translation>
    </message>
    <message>
        <source>The signaller takes part of your authority back, and holds you with Instruction 3 until Instruction 4.</source>
        <translation>L’aiguilleur reprend une partie de votre autorisation, et vous retient par l’instruction 3 jusqu’à l’instruction 4.</translation>
    </message>
    <message>
        <source>The signaller needs the junction ahead for another train. The RBC asks your on-board to give part of the authority back. It agrees only if you can still stop in comfort, and needs no answer from you: the end of authority just comes nearer in the planning area.</source>
        <translation>L’aiguilleur a besoin de la bifurcation en aval pour un autre train. Le RBC demande à votre bord de rendre une partie de l’autorisation. Le bord n’accepte que si vous pouvez encore vous arrêter normalement, et ne vous demande rien : la fin d’autorisation se rapproche simplement dans la zone de planification.</translation>
    </message>
    <message>
        <source>Once you stand, Instruction 3 orders you to stay there. It ranks above the display. Even with a new authority you do not move until Instruction 4 has withdrawn it.</source>
        <translation>Une fois le train arrêté, l’instruction 3 vous ordonne de rester sur place. Elle prime sur l’écran. Même avec une nouvelle autorisation, ne repartez pas avant que l’instruction 4 l’ait annulée.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.33, C2.</source>
        <translation>Règles : appendice A 6.33, C2.</translation>
    </message>
    <message>
        <source>The display shows a new authority, but Instruction 3 still holds. Keep the brake on.</source>
        <translation>L’écran affiche une nouvelle autorisation, mais l’instruction 3 reste en vigueur. Gardez le frein serré.</translation>
    </message>
    <message>
        <source>Your authority now ends at marker $name. Stop close before it.</source>
        <translation>Votre autorisation finit maintenant au repère $name. Arrêtez-vous juste avant.</translation>
    </message>
    <message>
        <source>The signaller calls. Take down Instruction 3.</source>
        <translation>L’aiguilleur appelle. Notez l’instruction 3.</translation>
    </message>
    <message>
        <source>Stay where you are, whatever the display allows.</source>
        <translation>Restez sur place, quoi que permette l’écran.</translation>
    </message>
    <message>
        <source>Keep the brake on. The signaller will call you.</source>
        <translation>Gardez le frein serré. L’aiguilleur vous appellera.</translation>
    </message>
    <message>
        <source>The signaller calls again. Take down Instruction 4.</source>
        <translation>L’aiguilleur rappelle. Notez l’instruction 4.</translation>
    </message>
    <message>
        <source>You have an authority, and nothing holds you any more. Apply power (W).</source>
        <translation>Vous avez une autorisation, et plus rien ne vous retient. Tractionnez (W).</translation>
    </message>
    <message>
        <source>Written orders</source>
        <translation>Ordres écrits</translation>
    </message>
    <message>
        <source>Take down Instructions 5, 9 and 6, and obey them with no help from the display.</source>
        <translation>Notez les instructions 5, 9 et 6, et appliquez-les sans l’aide de l’écran.</translation>
    </message>
    <message>
        <source>A storm has passed over the line. Before you leave Cedar Cross, the signaller has three orders for you. The on-board knows of none: it will neither show them nor brake for them.</source>
        <translation>Une tempête a traversé la ligne. Avant votre départ de Cedar Cross, l’aiguilleur a trois ordres pour vous. Le bord n’en connaît aucun : il ne les affichera pas et ne freinera pas pour eux.</translation>
    </message>
    <message>
        <source>Instruction 5 gives a speed, which holds until the whole train has left the stretch. Instruction 9 has you coast under damaged wire with the pantograph down. Instruction 6 has you run on sight: able to stop within what you see, and here at 40 km/h at most.</source>
        <translation>L’instruction 5 fixe une vitesse, à respecter jusqu’à ce que tout le train ait dégagé la zone. L’instruction 9 vous fait passer sur l’erre, pantographe baissé, sous une caténaire avariée. L’instruction 6 vous fait marcher à vue : prêt à vous arrêter sur la distance visible, et ici à 40 km/h au plus.</translation>
    </message>
    <message>
        <source>They stay on your desk while they hold. The display can show your kilometre.</source>
        <translation>Elles restent sur votre pupitre tant qu’elles sont en vigueur. L’écran peut afficher votre point kilométrique.</translation>
    </message>
    <message>
        <source>Rules: B2.9, C2.</source>
        <translation>Règles : B2.9, C2.</translation>
    </message>
    <message>
        <source>The damaged wire is just ahead. Coast (X), and lower the pantograph now (P).</source>
        <translation>La caténaire avariée est toute proche. Coupez la traction (X) et baissez le pantographe maintenant (P).</translation>
    </message>
    <message>
        <source>Instruction 6 begins just ahead. Brake (S) to 35 km/h now.</source>
        <translation>La zone de l’instruction 6 est toute proche. Freinez (S) maintenant jusqu’à 35 km/h.</translation>
    </message>
    <message>
        <source>The signaller calls. Take down Instruction 5.</source>
        <translation>L’aiguilleur appelle. Notez l’instruction 5.</translation>
    </message>
    <message>
        <source>Keep the brake on, and press “Signaller” (C).</source>
        <translation>Gardez le frein serré, et appuyez sur « Aiguilleur » (C).</translation>
    </message>
    <message>
        <source>Take down Instruction 9.</source>
        <translation>Notez l’instruction 9.</translation>
    </message>
    <message>
        <source>Keep the brake on. The signaller calls again in a moment.</source>
        <translation>Gardez le frein serré. L’aiguilleur rappelle dans un instant.</translation>
    </message>
    <message>
        <source>Take down Instruction 6.</source>
        <translation>Notez l’instruction 6.</translation>
    </message>
    <message>
        <source>Have the display show your kilometre.</source>
        <translation>Affichez votre point kilométrique à l’écran.</translation>
    </message>
    <message>
        <source>Press the symbol to the left of the clock, under the planning area.</source>
        <translation>Appuyez sur le symbole à gauche de l’heure, sous la zone de planification.</translation>
    </message>
    <message>
        <source>Set off, and keep to $limit from ${slow in km} to ${slow + 200 m in km}.</source>
        <translation>Partez, et ne dépassez pas $limit du ${slow in km} au ${slow + 200 m in km}.</translation>
    </message>
    <message>
        <source>Apply power (W), and coast (X) just under $limit. Stay there until Instruction 5 leaves your desk.</source>
        <translation>Tractionnez (W), puis roulez sur l’erre (X) juste sous $limit. Tenez cette vitesse tant que l’instruction 5 est sur votre pupitre.</translation>
    </message>
    <message>
        <source>Lower the pantograph before ${dead in km}.</source>
        <translation>Baissez le pantographe avant le ${dead in km}.</translation>
    </message>
    <message>
        <source>Run at about 50 km/h. At ${dead - 150 m in km}, coast (X) and lower the pantograph (P).</source>
        <translation>Roulez à 50 km/h environ. Au ${dead - 150 m in km}, coupez la traction (X) et baissez le pantographe (P).</translation>
    </message>
    <message>
        <source>Raise it again beyond ${dead + 200 m in km}.</source>
        <translation>Relevez-le après le ${dead + 200 m in km}.</translation>
    </message>
    <message>
        <source>Coast until Instruction 9 has left your desk. Then raise the pantograph (P).</source>
        <translation>Roulez sur l’erre tant que l’instruction 9 est sur votre pupitre. Relevez ensuite le pantographe (P).</translation>
    </message>
    <message>
        <source>Run on sight from ${sight in km} to ${sight + 300 m in km}.</source>
        <translation>Marchez à vue du ${sight in km} au ${sight + 300 m in km}.</translation>
    </message>
    <message>
        <source>Brake (S) to 35 km/h before ${sight in km}. Stay at that speed, and watch the track.</source>
        <translation>Freinez (S) jusqu’à 35 km/h avant le ${sight in km}. Tenez cette vitesse, et observez la voie.</translation>
    </message>
    <message>
        <source>The barriers have failed. Stop, take down Instruction 8, sound the horn, and pass slowly.</source>
        <translation>Les barrières sont en dérangement. Arrêtez-vous, notez l’instruction 8, sifflez et passez lentement.</translation>
    </message>
    <message>
        <source>The barriers of the level crossing at ${crossing in km} have stayed open. The on-board supervises the crossing like an end of authority, and shows its symbol under the dial, at the latest when you stand before it.</source>
        <translation>Les barrières du passage à niveau du ${crossing in km} sont restées ouvertes. Le bord traite ce passage comme une fin d’autorisation, et affiche son symbole sous le cadran, au plus tard quand vous êtes arrêté devant.</translation>
    </message>
    <message>
        <source>Once you have stopped before it, the display allows a low speed. That is not yet permission: call the signaller for Instruction 8.</source>
        <translation>Une fois le train arrêté devant, l’écran permet une faible vitesse. Cela ne vous autorise pas encore à passer : demandez l’instruction 8 à l’aiguilleur.</translation>
    </message>
    <message>
        <source>Then sound the horn, and pass only if the crossing is clear. Speed up as soon as the front is over and the display allows it, so that you do not block the road for long.</source>
        <translation>Sifflez ensuite, et ne passez que si le passage est dégagé. Accélérez dès que la tête du train l’a franchi et que l’écran le permet, pour ne pas bloquer longtemps la route.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.44, B2.7.</source>
        <translation>Règles : appendice A 6.44, B2.7.</translation>
    </message>
    <message>
        <source>Stop before the level crossing at ${crossing in km}.</source>
        <translation>Arrêtez-vous avant le passage à niveau du ${crossing in km}.</translation>
    </message>
    <message>
        <source>Brake (S) when the pointer turns yellow. Stop about 100 m before the road, and leave the brake on.</source>
        <translation>Freinez (S) quand l’aiguille passe au jaune. Arrêtez-vous environ 100 m avant la route, et gardez le frein serré.</translation>
    </message>
    <message>
        <source>Report the crossing, and take down Instruction 8.</source>
        <translation>Signalez le passage à niveau et notez l’instruction 8.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Crossing not protected”.</source>
        <translation>Appuyez sur « Aiguilleur » (C) et choisissez « PN non protégé ».</translation>
    </message>
    <message>
        <source>Sound the horn.</source>
        <translation>Sifflez.</translation>
    </message>
    <message>
        <source>Hold H for a second or two.</source>
        <translation>Maintenez H une ou deux secondes.</translation>
    </message>
    <message>
        <source>The crossing is clear. Pass it at no more than $limit.</source>
        <translation>Le passage à niveau est dégagé. Franchissez-le à $limit au plus.</translation>
    </message>
    <message>
        <source>Apply a little power (W), and coast (X) at ${limit - 5 km/h} until the symbol of the crossing goes.</source>
        <translation>Tractionnez un peu (W), puis roulez sur l’erre (X) à ${limit - 5 km/h} jusqu’à ce que le symbole du passage à niveau disparaisse.</translation>
    </message>
    <message>
        <source>The front is over. Speed up to 40 km/h.</source>
        <translation>La tête du train est passée. Accélérez jusqu’à 40 km/h.</translation>
    </message>
    <message>
        <source>Apply power (W). You need not wait for the rear of the train.</source>
        <translation>Tractionnez (W). Inutile d’attendre que la queue du train soit passée.</translation>
    </message>
    <message>
        <source>The RBC refuses Shunting, and then does not answer at all. Tell the signaller each time.</source>
        <translation>Le RBC refuse le mode Manœuvre, puis ne répond plus du tout. Avisez l’aiguilleur à chaque fois.</translation>
    </message>
    <message>
        <source>You are to shunt up to the wagons ahead. In level 2 the RBC must allow that, and today it will not.</source>
        <translation>Vous devez manœuvrer jusqu’aux wagons devant vous. En niveau 2, il faut l’accord du RBC, et aujourd’hui il ne le donnera pas.</translation>
    </message>
    <message>
        <source>“SH refused” means that the RBC has said no. If no answer comes, the on-board repeats the request three times, 15 s apart. After a minute it shows “SH request failed”, and ends the session.</source>
        <translation>« SH refusé » signifie que le RBC a dit non. Sans réponse, le bord répète la demande trois fois, à 15 s d’intervalle. Au bout d’une minute, il affiche « Échec de la demande SH » et met fin à la session.</translation>
    </message>
    <message>
        <source>In both cases the mode stays Stand By, and you may not move. Tell the signaller before you try anything else, and do as you are told.</source>
        <translation>Dans les deux cas, vous restez en mode Attente et ne devez pas bouger. Avisez l’aiguilleur avant toute autre tentative, et suivez ses ordres.</translation>
    </message>
    <message>
        <source>The train was moved although Shunting was not granted</source>
        <translation>Le train a été déplacé sans que le mode Manœuvre soit accordé</translation>
    </message>
    <message>
        <source>Ask for Shunting.</source>
        <translation>Demandez le mode Manœuvre.</translation>
    </message>
    <message>
        <source>In the Main window, hold “Shunting” for 2 s.</source>
        <translation>Dans la fenêtre Menu, maintenez « Manœuvre » 2 s.</translation>
    </message>
    <message>
        <source>Shunting is refused. Tell the signaller.</source>
        <translation>Le mode Manœuvre est refusé. Avisez l’aiguilleur.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Shunting refused”.</source>
        <translation>Appuyez sur « Aiguilleur » (C) et choisissez « Manœuvre refusée ».</translation>
    </message>
    <message>
        <source>The area was not yet released for shunting. It is now. Ask for Shunting again.</source>
        <translation>La zone n’était pas encore ouverte à la manœuvre. Elle l’est maintenant. Redemandez le mode Manœuvre.</translation>
    </message>
    <message>
        <source>When the signaller says so, ask for Shunting again.</source>
        <translation>Quand l’aiguilleur vous le dit, redemandez le mode Manœuvre.</translation>
    </message>
    <message>
        <source>Stay where you are until the request has failed.</source>
        <translation>Restez sur place jusqu’à l’échec de la demande.</translation>
    </message>
    <message>
        <source>This takes a minute. Keep the brake on, and watch the texts.</source>
        <translation>Cela prend une minute. Gardez le frein serré, et surveillez les messages.</translation>
    </message>
    <message>
        <source>The request has failed. Tell the signaller.</source>
        <translation>La demande a échoué. Avisez l’aiguilleur.</translation>
    </message>
    <message>
        <source>The RBC has a fault, so there is no shunting for now. Secure your train, and close the desk.</source>
        <translation>Le RBC est en dérangement : pas de manœuvre pour l’instant. Immobilisez votre train et fermez le pupitre.</translation>
    </message>
    <message>
        <source>There is no shunting for now. Close the desk.</source>
        <translation>Pas de manœuvre pour l’instant. Fermez le pupitre.</translation>
    </message>
    <message>
        <source>Keep the brake on, and press D.</source>
        <translation>Gardez le frein serré, et appuyez sur D.</translation>
    </message>
    <message>
        <source>A fault changes the train data. Validate them at a stand, and go on with Instruction 1.</source>
        <translation>Une avarie modifie les données train. Validez-les à l’arrêt, et repartez avec l’instruction 1.</translation>
    </message>
    <message>
        <source>A bogie of your train will fail. The train reports less brake, a lower top speed and a higher axle load. The display shows “Train data changed”, and the on-board brakes to a stand.</source>
        <translation>Un bogie de votre train va subir une avarie. Le train déclare un freinage réduit, une vitesse maximale plus basse et une charge à l’essieu plus élevée. L’écran affiche « Données train modifiées », et le bord freine jusqu’à l’arrêt.</translation>
    </message>
    <message>
        <source>Brake too, and acknowledge once you stand. Then check the proposed data against the train's sheet, which has changed as well, and validate them.</source>
        <translation>Freinez vous aussi, et acquittez une fois à l’arrêt. Comparez ensuite les données proposées à la fiche train, qui a changé elle aussi, et validez-les.</translation>
    </message>
    <message>
        <source>The route may not bear the new axle load, so the authority is cut back to where you stand. If no new one comes, only the signaller can let you go on, with Instruction 1.</source>
        <translation>L’itinéraire n’admet peut-être pas la nouvelle charge à l’essieu : l’autorisation est donc ramenée à votre position. S’il n’en vient pas de nouvelle, seul l’aiguilleur peut vous faire repartir, par l’instruction 1.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.4, 6.39.</source>
        <translation>Règles : appendice A 6.4, 6.39.</translation>
    </message>
    <message>
        <source>The train data have changed. Put your brake on, and wait for the stand.</source>
        <translation>Les données train ont changé. Freinez et attendez l’arrêt.</translation>
    </message>
    <message>
        <source>Apply the full brake (B).</source>
        <translation>Commandez le freinage maximal (B).</translation>
    </message>
    <message>
        <source>Acknowledge, to release the on-board's brake.</source>
        <translation>Acquittez, pour que le bord desserre son frein.</translation>
    </message>
    <message>
        <source>Check the new train data against the sheet, and validate them.</source>
        <translation>Comparez les nouvelles données à la fiche train, et validez-les.</translation>
    </message>
    <message>
        <source>If the window has closed, press Main and then “Train data”.</source>
        <translation>Si la fenêtre s’est fermée, appuyez sur Menu, puis sur « Données train ».</translation>
    </message>
    <message>
        <source>No new authority comes. Call the signaller, and take down Instruction 1.</source>
        <translation>Aucune nouvelle autorisation n’arrive. Appelez l’aiguilleur et notez l’instruction 1.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Train data changed”.</source>
        <translation>Appuyez sur « Aiguilleur » (C) et choisissez « Données train modifiées ».</translation>
    </message>
    <message>
        <source>Close any window that is still open. Press Override, and then EOA.</source>
        <translation>Fermez toute fenêtre encore ouverte. Appuyez sur Franchir, puis sur EOA.</translation>
    </message>
    <message>
        <source>Set off, and run on sight.</source>
        <translation>Partez, et marchez à vue.</translation>
    </message>
    <message>
        <source>Apply power (W), and keep to 25 km/h until an authority comes.</source>
        <translation>Tractionnez (W), sans dépasser 25 km/h jusqu’à recevoir une autorisation.</translation>
    </message>
    <message>
        <source>You have an authority again. Speed up to 50 km/h.</source>
        <translation>Vous avez de nouveau une autorisation. Accélérez jusqu’à 50 km/h.</translation>
    </message>
    <message>
        <source>Apply power (W). With less brake, the pointer will turn yellow earlier than you are used to.</source>
        <translation>Tractionnez (W). Le freinage étant réduit, l’aiguille passera au jaune plus tôt que d’habitude.</translation>
    </message>
    <message>
        <source>Trackside malfunction and unsuitable route</source>
        <translation>Dérangement au sol et itinéraire inadapté</translation>
    </message>
    <message>
        <source>Two texts call for a report. For one of them you must also stop, and stay until you are released.</source>
        <translation>Deux messages sont à signaler. Pour l’un d’eux, vous devez aussi vous arrêter et attendre l’autorisation de repartir.</translation>
    </message>
    <message>
        <source>Not every trouble brakes the train, so read each text as it appears.</source>
        <translation>Tous les incidents ne font pas freiner le train : lisez donc chaque message dès qu’il apparaît.</translation>
    </message>
    <message>
        <source>“Trackside malfunction” means that a balise group has reported a fault of its equipment. Your authority still holds. Tell the signaller at once; you need not stop for that.</source>
        <translation>« Dérangement au sol » signifie qu’un groupe de balises a signalé un défaut de son équipement. Votre autorisation reste valable. Avisez aussitôt l’aiguilleur ; inutile de vous arrêter pour cela.</translation>
    </message>
    <message>
        <source>“Route unsuitable” means that your train does not fit the route that is set: it is too large, too heavy, or needs other power. Stop with the service brake, and call. Instruction 3 then holds you, whatever the display allows, until Instruction 4 withdraws it.</source>
        <translation>« Itinéraire inadapté » signifie que votre train ne convient pas à l’itinéraire tracé : il est trop grand, trop lourd, ou demande une autre alimentation. Arrêtez-vous au frein de service, et appelez. L’instruction 3 vous retient alors, quoi que permette l’écran, jusqu’à ce que l’instruction 4 l’annule.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.38, 6.42.</source>
        <translation>Règles : appendice A 6.38, 6.42.</translation>
    </message>
    <message>
        <source>Report the trackside malfunction.</source>
        <translation>Signalez le dérangement au sol.</translation>
    </message>
    <message>
        <source>Coast (X). Press “Signaller” (C), and choose “Trackside malfunction”.</source>
        <translation>Roulez sur l’erre (X). Appuyez sur « Aiguilleur » (C) et choisissez « Dérangement au sol ».</translation>
    </message>
    <message>
        <source>Drive on, and keep watching the texts.</source>
        <translation>Continuez, en surveillant toujours les messages.</translation>
    </message>
    <message>
        <source>Your authority still holds.</source>
        <translation>Votre autorisation reste valable.</translation>
    </message>
    <message>
        <source>The route is unsuitable. Stop the train.</source>
        <translation>L’itinéraire est inadapté. Arrêtez le train.</translation>
    </message>
    <message>
        <source>Report it, and take down Instruction 3.</source>
        <translation>Signalez-le et notez l’instruction 3.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Route unsuitable”.</source>
        <translation>Appuyez sur « Aiguilleur » (C) et choisissez « Itinéraire inadapté ».</translation>
    </message>
    <message>
        <source>Stay at a stand while the signaller sets another route.</source>
        <translation>Restez à l’arrêt pendant que l’aiguilleur trace un autre itinéraire.</translation>
    </message>
    <message>
        <source>Your whole authority comes back, but Instruction 3 still holds you. Keep the brake on.</source>
        <translation>Toute votre autorisation revient, mais l’instruction 3 vous retient toujours. Gardez le frein serré.</translation>
    </message>
    <message>
        <source>Take down Instruction 4.</source>
        <translation>Notez l’instruction 4.</translation>
    </message>
    <message>
        <source>Tripped by balises</source>
        <translation>Train Trip provoqué par des balises</translation>
    </message>
    <message>
        <source>A linking error trips the train, and you go on with Instruction 2. After a second trip you cannot.</source>
        <translation>Une erreur de chaînage provoque un Train Trip, et vous repartez avec l’instruction 2. Après un second, ce n’est plus possible.</translation>
    </message>
    <message>
        <source>Linking tells the on-board where each balise group lies, and which way round. If an important one is missing or turned, the train is tripped with “Balise read error”.</source>
        <translation>Le chaînage indique au bord où se trouve chaque groupe de balises, et dans quel sens. Si un groupe important manque ou est inversé, c’est le Train Trip, avec « Erreur de lecture de balise ».</translation>
    </message>
    <message>
        <source>Brake, acknowledge at the stand, and call. With Instruction 2 you select Start. No RBC answers in level 1, so you run on sight in Staff Responsible to the next signal.</source>
        <translation>Freinez, acquittez à l’arrêt, et appelez. Avec l’instruction 2, sélectionnez Démarrer. En niveau 1, aucun RBC ne répond : vous marchez donc à vue, en Responsabilité agent, jusqu’au prochain signal.</translation>
    </message>
    <message>
        <source>Further on lie balises of a system version that your on-board does not know. They trip the train with “Trackside not compatible”. Report that too: your train cannot go on under ETCS.</source>
        <translation>Plus loin se trouvent des balises d’une version système que votre bord ne connaît pas. Elles provoquent un Train Trip, avec « Sol non compatible ». Signalez-le aussi : votre train ne peut pas continuer sous ETCS.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.14, 6.41, 6.43.</source>
        <translation>Règles : appendice A 6.14, 6.41, 6.43.</translation>
    </message>
    <message>
        <source>Select Start, and acknowledge Staff Responsible.</source>
        <translation>Sélectionnez Démarrer, et acquittez Responsabilité agent.</translation>
    </message>
    <message>
        <source>Run on sight past signal G6, whose balises give you a new authority.</source>
        <translation>Franchissez en marche à vue le signal G6 : ses balises vous donnent une nouvelle autorisation.</translation>
    </message>
    <message>
        <source>Apply power (W), and stay under 40 km/h.</source>
        <translation>Tractionnez (W), et restez sous 40 km/h.</translation>
    </message>
    <message>
        <source>The trackside is not compatible. Report the trip.</source>
        <translation>Le sol n’est pas compatible. Signalez le Train Trip.</translation>
    </message>
    <message>
        <source>Your journey ends here. Take down Instruction 3.</source>
        <translation>Votre parcours s’arrête ici. Notez l’instruction 3.</translation>
    </message>
    <message>
        <source>Keep the brake on. The signaller calls you back.</source>
        <translation>Gardez le frein serré. L’aiguilleur vous rappelle.</translation>
    </message>
    <message>
        <source>An authority that ends in a radio hole</source>
        <translation>Fin d’autorisation dans un trou radio</translation>
    </message>
    <message>
        <source>In a tunnel without radio no new authority can reach you. Pass the marker with Instruction 1.</source>
        <translation>Dans un tunnel sans radio, aucune nouvelle autorisation ne vous parvient. Franchissez le repère avec l’instruction 1.</translation>
    </message>
    <message>
        <source>Crag Tunnel has no data radio. The on-board knows that, shows the radio hole symbol, and does not brake for the silence. You may run as far as your authority reaches.</source>
        <translation>Le tunnel de Crag n’a pas de radio pour les données. Le bord le sait, affiche le symbole de trou radio, et ne freine pas malgré le silence. Vous pouvez aller jusqu’au bout de votre autorisation.</translation>
    </message>
    <message>
        <source>Today it ends inside the tunnel, at marker $name. No new one can reach you there, however long you wait. So stop at the marker, and call; the phone still works.</source>
        <translation>Aujourd’hui, elle finit dans le tunnel, au repère $name. Aucune autre ne peut vous y parvenir, même en attendant longtemps. Arrêtez-vous donc au repère et appelez ; le téléphone fonctionne toujours.</translation>
    </message>
    <message>
        <source>Select Override only once you have read Instruction 1 back. Then run on sight until the RBC is heard again.</source>
        <translation>Ne sélectionnez Franchir qu’après avoir collationné l’instruction 1. Marchez ensuite à vue jusqu’au retour de la liaison avec le RBC.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.30, 6.39.</source>
        <translation>Règles : appendice A 6.30, 6.39.</translation>
    </message>
    <message>
        <source>Drive into the tunnel, and look for the radio hole symbol.</source>
        <translation>Entrez dans le tunnel, et guettez le symbole de trou radio.</translation>
    </message>
    <message>
        <source>Stop at marker $name, where your authority ends.</source>
        <translation>Arrêtez-vous au repère $name, où finit votre autorisation.</translation>
    </message>
    <message>
        <source>Follow the hook down. Stop within 100 m of the marker, and leave the brake on (B).</source>
        <translation>Suivez le crochet qui descend. Arrêtez-vous à moins de 100 m du repère, et gardez le frein serré (B).</translation>
    </message>
    <message>
        <source>Report where you stand, and take down Instruction 1.</source>
        <translation>Signalez où vous êtes arrêté, et notez l’instruction 1.</translation>
    </message>
    <message>
        <source>Stand within 100 m of the marker. Press “Signaller” (C), and choose “Marker or end of authority”.</source>
        <translation>Soyez arrêté à moins de 100 m du repère. Appuyez sur « Aiguilleur » (C) et choisissez « Repère ou fin d’autorisation ».</translation>
    </message>
    <message>
        <source>Run on sight out of the tunnel, until the radio is back.</source>
        <translation>Sortez du tunnel en marche à vue, jusqu’au retour de la radio.</translation>
    </message>
    <message>
        <source>A failed handover</source>
        <translation>Échec d’un transfert de RBC</translation>
    </message>
    <message>
        <source>The next RBC cannot be reached. Check the radio data, report, and pass the marker with Instruction 1.</source>
        <translation>Le RBC suivant est injoignable. Vérifiez les données radio, avisez l’aiguilleur, et franchissez le repère avec l’instruction 1.</translation>
    </message>
    <message>
        <source>At ${border in km} the next RBC should take your train over, but today it does not answer. The first one lets you go all the same, and the radio symbol shows that there is no connection.</source>
        <translation>Au ${border in km}, le RBC suivant devrait reprendre votre train, mais aujourd’hui il ne répond pas. Le premier vous libère quand même, et le symbole radio indique l’absence de liaison.</translation>
    </message>
    <message>
        <source>This line does not brake for that. Your authority holds as far as marker $name, and nobody can extend it.</source>
        <translation>Sur cette ligne, le train n’est pas freiné pour cela. Votre autorisation vaut jusqu’au repère $name, et personne ne peut la prolonger.</translation>
    </message>
    <message>
        <source>Stop there, and check the level and the radio data. If they are right, tell the signaller. With Instruction 1 you select Override, and run on sight until the RBC answers.</source>
        <translation>Arrêtez-vous là, et vérifiez le niveau et les données radio. S’ils sont corrects, avisez l’aiguilleur. Avec l’instruction 1, sélectionnez Franchir, et marchez à vue jusqu’à ce que le RBC réponde.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.39, 6.48.</source>
        <translation>Règles : appendice A 6.39, 6.48.</translation>
    </message>
    <message>
        <source>Drive over the border at ${border in km}, and watch the radio symbol.</source>
        <translation>Franchissez la frontière au ${border in km}, et observez le symbole radio.</translation>
    </message>
    <message>
        <source>There is no connection. Check the level and the radio data in the data view.</source>
        <translation>Il n’y a pas de liaison. Vérifiez le niveau et les données radio dans l’affichage des données.</translation>
    </message>
    <message>
        <source>The data are right. Report the radio failure, and take down Instruction 1.</source>
        <translation>Les données sont correctes. Signalez la panne radio et notez l’instruction 1.</translation>
    </message>
    <message>
        <source>Close the window, and stand within 100 m of the marker. Press “Signaller” (C), and choose “No radio connection”.</source>
        <translation>Fermez la fenêtre, et soyez arrêté à moins de 100 m du repère. Appuyez sur « Aiguilleur » (C) et choisissez « Pas de liaison radio ».</translation>
    </message>
    <message>
        <source>Run on sight past the marker, until the radio is back.</source>
        <translation>Franchissez le repère et marchez à vue jusqu’au retour de la radio.</translation>
    </message>
    <message>
        <source>A failed level transition</source>
        <translation>Échec d’une transition de niveau</translation>
    </message>
    <message>
        <source>The level does not change at the board. Tell the signaller, and change it by hand at a stand.</source>
        <translation>Le niveau ne change pas à la pancarte. Avisez l’aiguilleur, et changez-le vous-même à l’arrêt.</translation>
    </message>
    <message>
        <source>At ${border in km} a board marks the change from level 2 to level 1. Today the order for it does not reach your train: nothing is announced, and the level symbol stays as it is.</source>
        <translation>Au ${border in km}, une pancarte marque le passage du niveau 2 au niveau 1. Aujourd’hui, l’ordre de transition ne parvient pas à votre train : rien n’est annoncé, et le symbole de niveau ne change pas.</translation>
    </message>
    <message>
        <source>The on-board cannot notice that. In level 2 it would ignore the authorities from the signals' balises, so it is up to you to compare the symbol with the board.</source>
        <translation>Le bord ne peut pas s’en apercevoir. En niveau 2, il ignorerait les autorisations des balises des signaux : c’est donc à vous de comparer le symbole à la pancarte.</translation>
    </message>
    <message>
        <source>Stop, and tell the signaller. Then select level 1 by hand, which is possible only at a stand, and drive on.</source>
        <translation>Arrêtez-vous et avisez l’aiguilleur. Sélectionnez ensuite vous-même le niveau 1, ce qui n’est possible qu’à l’arrêt, et repartez.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.1, 6.46.</source>
        <translation>Règles : appendice A 6.1, 6.46.</translation>
    </message>
    <message>
        <source>Choose Level 1, and press the input field to accept it.</source>
        <translation>Choisissez « Niveau 1 », puis appuyez sur le champ de saisie pour l’accepter.</translation>
    </message>
    <message>
        <source>A level was selected that the board does not show</source>
        <translation>Le niveau sélectionné n’est pas celui de la pancarte</translation>
    </message>
    <message>
        <source>The level was changed before the signaller was told</source>
        <translation>Le niveau a été changé avant d’aviser l’aiguilleur</translation>
    </message>
    <message>
        <source>Drive past the level board at ${border in km}, and watch the level symbol.</source>
        <translation>Passez la pancarte de niveau du ${border in km}, et observez le symbole de niveau.</translation>
    </message>
    <message>
        <source>The level has not changed. Stop the train.</source>
        <translation>Le niveau n’a pas changé. Arrêtez le train.</translation>
    </message>
    <message>
        <source>Report the failed transition.</source>
        <translation>Signalez l’échec de la transition.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Level transition failed”.</source>
        <translation>Appuyez sur « Aiguilleur » (C) et choisissez « Échec de transition ».</translation>
    </message>
    <message>
        <source>Select level 1.</source>
        <translation>Sélectionnez le niveau 1.</translation>
    </message>
    <message>
        <source>Press Main, and then Level.</source>
        <translation>Appuyez sur Menu, puis sur Niveau.</translation>
    </message>
    <message>
        <source>Drive on past signal W2, whose balises extend your authority.</source>
        <translation>Franchissez le signal W2 : ses balises prolongent votre autorisation.</translation>
    </message>
    <message>
        <source>Close the window, and apply power (W).</source>
        <translation>Fermez la fenêtre, et tractionnez (W).</translation>
    </message>
    <message>
        <source>Fire in a tunnel</source>
        <translation>Incendie en tunnel</translation>
    </message>
    <message>
        <source>Stop in the tunnel's safe area, then reverse out of the smoke and report.</source>
        <translation>Arrêtez-vous dans la zone d’arrêt du tunnel, puis reculez hors de la fumée et avisez l’aiguilleur.</translation>
    </message>
    <message>
        <source>A train is on fire in Scar Tunnel, and you learn of it as you run in. Stop with your whole train in the safe area, where passengers can get out. The tunnel symbol shows the distance to it, and turns grey inside it.</source>
        <translation>Un train est en feu dans le tunnel de Scar, et vous l’apprenez en y entrant. Arrêtez tout votre train dans la zone d’arrêt, où les voyageurs peuvent descendre. Le symbole du tunnel en donne la distance, et devient gris quand vous y êtes.</translation>
    </message>
    <message>
        <source>If smoke comes towards you, there is no time to change cabs. Where the reversing symbol is shown at a stand, select Backward and acknowledge. The on-board then supervises your speed, and the distance that you may run.</source>
        <translation>Si la fumée vient vers vous, vous n’avez pas le temps de changer de cabine. Là où le symbole de marche arrière s’affiche à l’arrêt, sélectionnez Arrière et acquittez. Le bord contrôle alors votre vitesse et la distance que vous pouvez parcourir.</translation>
    </message>
    <message>
        <source>Report once you stand again. Closing the desk ends Reversing.</source>
        <translation>Avisez l’aiguilleur une fois de nouveau à l’arrêt. La fermeture du pupitre met fin au mode Marche arrière.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.35, 6.36.</source>
        <translation>Règles : appendice A 6.35, 6.36.</translation>
    </message>
    <message>
        <source>Show the tunnel's safe area on the display.</source>
        <translation>Affichez à l’écran la zone d’arrêt du tunnel.</translation>
    </message>
    <message>
        <source>Press the tunnel symbol below the speed dial, at the left. Stay a little under the hook.</source>
        <translation>Appuyez sur le symbole du tunnel, à gauche sous le cadran. Restez un peu sous le crochet.</translation>
    </message>
    <message>
        <source>A train is on fire ahead of you. Stop in the safe area.</source>
        <translation>Un train est en feu devant vous. Arrêtez-vous dans la zone d’arrêt.</translation>
    </message>
    <message>
        <source>Stop with the whole train in the safe area.</source>
        <translation>Arrêtez tout le train dans la zone d’arrêt.</translation>
    </message>
    <message>
        <source>Stop with the front between ${area + 250 m in km} and ${area_end - 50 m in km}, and leave the brake on (B).</source>
        <translation>Arrêtez la tête du train entre le ${area + 250 m in km} et le ${area_end - 50 m in km}, et gardez le frein serré (B).</translation>
    </message>
    <message>
        <source>The smoke is coming your way. Reverse out of the tunnel; the track behind you is clear.</source>
        <translation>La fumée vient vers vous. Sortez du tunnel en marche arrière ; la voie est libre derrière vous.</translation>
    </message>
    <message>
        <source>Smoke is coming. Change to Reversing.</source>
        <translation>La fumée arrive. Passez en Marche arrière.</translation>
    </message>
    <message>
        <source>Keep the brake on, and choose Backward (R).</source>
        <translation>Gardez le frein serré, et choisissez Arrière (R).</translation>
    </message>
    <message>
        <source>Reverse until you are out of the tunnel.</source>
        <translation>Reculez jusqu’à être sorti du tunnel.</translation>
    </message>
    <message>
        <source>Apply power (W), and stay under 30 km/h. The number at the left is the distance that you may still run.</source>
        <translation>Tractionnez (W), et restez sous 30 km/h. Le nombre à gauche est la distance que vous pouvez encore parcourir.</translation>
    </message>
    <message>
        <source>Stop before the distance is used up.</source>
        <translation>Arrêtez-vous avant d’avoir épuisé la distance.</translation>
    </message>
    <message>
        <source>Report that you have reversed.</source>
        <translation>Signalez que vous avez reculé.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Reversing”.</source>
        <translation>Appuyez sur « Aiguilleur » (C) et choisissez « Marche arrière ».</translation>
    </message>
    <message>
        <source>Close the desk.</source>
        <translation>Fermez le pupitre.</translation>
    </message>
    <message>
        <source>Press D.</source>
        <translation>Appuyez sur D.</translation>
    </message>
    <message>
        <source>The on-board fails</source>
        <translation>Panne du bord</translation>
    </message>
    <message>
        <source>A system failure stops the train. Reset the on-board once, report, and start again with Instruction 7.</source>
        <translation>Une défaillance du système arrête le train. Réinitialisez le bord une fois, avisez l’aiguilleur, et repartez avec l’instruction 7.</translation>
    </message>
    <message>
        <source>When the on-board finds a fault that affects safety, it applies the emergency brake and shows only the System Failure symbol.</source>
        <translation>Quand le bord détecte un défaut qui touche à la sécurité, il déclenche le freinage d’urgence et n’affiche plus que le symbole Défaillance du système.</translation>
    </message>
    <message>
        <source>Brake too. At the stand, switch ETCS off and on once, which repeats its self-test. Do not isolate it. If the fault came back, your train could not go on.</source>
        <translation>Freinez vous aussi. À l’arrêt, éteignez et rallumez l’ETCS une fois : il refait son autotest. Ne l’isolez pas. Si le défaut revenait, votre train ne pourrait pas continuer.</translation>
    </message>
    <message>
        <source>Today it passes the test. Report the failure all the same: Instruction 3 holds you while you enter the data again. This line has level 1. When you are ready, call for Instruction 7, and only then acknowledge Staff Responsible.</source>
        <translation>Aujourd’hui, le test réussit. Signalez quand même la panne : l’instruction 3 vous retient pendant que vous ressaisissez les données. Cette ligne est en niveau 1. Une fois prêt, demandez l’instruction 7, et acquittez Responsabilité agent seulement ensuite.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.2, 6.49, 6.52, B2.15.</source>
        <translation>Règles : appendice A 6.2, 6.49, 6.52, B2.15.</translation>
    </message>
    <message>
        <source>Click “Signaller”, and choose “On-board failed”. The key C would type into the driver ID.</source>
        <translation>Cliquez sur « Aiguilleur » et choisissez « Bord en panne ». La touche C écrirait dans l’ID conducteur.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “On-board failed”.</source>
        <translation>Appuyez sur « Aiguilleur » (C) et choisissez « Bord en panne ».</translation>
    </message>
    <message>
        <source>Staff Responsible was acknowledged before Instruction 7</source>
        <translation>Responsabilité agent a été acquitté avant l’instruction 7</translation>
    </message>
    <message>
        <source>A level was selected that the line does not have</source>
        <translation>Le niveau sélectionné n’existe pas sur cette ligne</translation>
    </message>
    <message>
        <source>Drive on at up to $speed.</source>
        <translation>Continuez à $speed au plus.</translation>
    </message>
    <message>
        <source>The on-board has failed. Put your brake on, and wait for the stand.</source>
        <translation>Le bord est en panne. Freinez et attendez l’arrêt.</translation>
    </message>
    <message>
        <source>Switch ETCS off, and on again.</source>
        <translation>Éteignez l’ETCS, puis rallumez-le.</translation>
    </message>
    <message>
        <source>Press Ctrl+Shift+P to switch it off, and again to switch it on.</source>
        <translation>Appuyez sur Ctrl+Maj+P pour l’éteindre, puis de nouveau pour le rallumer.</translation>
    </message>
    <message>
        <source>Report the failure, and take down Instruction 3.</source>
        <translation>Signalez la panne et notez l’instruction 3.</translation>
    </message>
    <message>
        <source>Enter your driver ID, the level and the train's data again.</source>
        <translation>Ressaisissez votre ID conducteur, le niveau et les données train.</translation>
    </message>
    <message>
        <source>In the Main window, press Train data.</source>
        <translation>Dans la fenêtre Menu, appuyez sur « Données train ».</translation>
    </message>
    <message>
        <source>Report that you are ready, and take down Instruction 7.</source>
        <translation>Annoncez que vous êtes prêt, et notez l’instruction 7.</translation>
    </message>
    <message>
        <source>Run on sight past signal D8, whose balises give you a new authority.</source>
        <translation>Franchissez en marche à vue le signal D8 : ses balises vous donnent une nouvelle autorisation.</translation>
    </message>
    <message>
        <source>The lost speed restriction</source>
        <translation>La limitation de vitesse perdue</translation>
    </message>
    <message>
        <source>After a restart the RBC no longer sends a restriction. Keep to it all the same, and report it.</source>
        <translation>Après un redémarrage, le RBC n’envoie plus une limitation. Respectez-la quand même, et signalez-le.</translation>
    </message>
    <message>
        <source>In October 2017 a signalling computer of the Cambrian Coast line in Wales restarted overnight without its temporary speed restrictions. The signallers' screen still showed them. Next morning a train approached a level crossing at 80 km/h instead of 30 km/h. No accident followed, and a driver reported the fault (RAIB report 17/2019).</source>
        <translation>En octobre 2017, un calculateur de signalisation de la ligne Cambrian Coast, au pays de Galles, a redémarré dans la nuit sans ses limitations temporaires de vitesse. L’écran des aiguilleurs les affichait toujours. Le lendemain matin, un train a abordé un passage à niveau à 80 km/h au lieu de 30 km/h. Il n’y a pas eu d’accident, et un conducteur a signalé l’anomalie (rapport RAIB 17/2019).</translation>
    </message>
    <message>
        <source>Your RBC has restarted too. Your notices give $limit from ${begin in km} to the Dune Path crossing at ${crossing in km}. Here boards mark it too.</source>
        <translation>Votre RBC a redémarré lui aussi. Vos avis prescrivent $limit du ${begin in km} au passage à niveau de Dune Path, au ${crossing in km}. Ici, des tableaux l’indiquent aussi.</translation>
    </message>
    <message>
        <source>The on-board supervises only what it is told. If the planning area lacks the restriction, keep to it yourself, and report it.</source>
        <translation>Le bord ne contrôle que ce qu’on lui transmet. Si la limitation manque dans la zone de planification, respectez-la de vous-même, et signalez-le.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 5.1.</source>
        <translation>Règles : appendice A 5.1.</translation>
    </message>
    <message>
        <source>Drive on, and look for the restriction in the planning area.</source>
        <translation>Continuez, et cherchez la limitation dans la zone de planification.</translation>
    </message>
    <message>
        <source>It should show as a drop in speed at ${begin in km}. Stay a little under the hook.</source>
        <translation>Elle devrait apparaître comme une baisse de vitesse au ${begin in km}. Restez un peu sous le crochet.</translation>
    </message>
    <message>
        <source>It is missing. Slow down to $limit before ${begin in km}.</source>
        <translation>Elle manque. Ralentissez à $limit avant le ${begin in km}.</translation>
    </message>
    <message>
        <source>The display will not warn you. Brake (S) from the first board on, and be under $limit at the second.</source>
        <translation>L’écran ne vous avertira pas. Freinez (S) dès le premier tableau, et soyez sous $limit au second.</translation>
    </message>
    <message>
        <source>Keep to $limit until you are over the crossing.</source>
        <translation>Ne dépassez pas $limit avant d’avoir franchi le passage à niveau.</translation>
    </message>
    <message>
        <source>The hook shows more, but the lower speed holds.</source>
        <translation>Le crochet indique plus, mais c’est la vitesse la plus basse qui s’applique.</translation>
    </message>
    <message>
        <source>Report the missing restriction.</source>
        <translation>Signalez la limitation absente.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Speed restriction missing”.</source>
        <translation>Appuyez sur « Aiguilleur » (C) et choisissez « Limitation absente ».</translation>
    </message>
    <message>
        <source>The RBC first rejects your train, and then offers Shunting in place of an authority. Call each time.</source>
        <translation>Le RBC rejette d’abord votre train, puis propose Manœuvre au lieu d’une autorisation. Appelez à chaque fois.</translation>
    </message>
    <message>
        <source>You prepare train $number for a run in level 2, and two things will not go as you expect.</source>
        <translation>Vous préparez le train $number pour un parcours en niveau 2, et deux choses ne vont pas se passer comme prévu.</translation>
    </message>
    <message>
        <source>First the RBC cannot place your train, and the display shows “Train is rejected”. Tell the signaller, who has it put right. Then connect again.</source>
        <translation>D’abord, le RBC ne parvient pas à localiser votre train, et l’écran affiche « Train rejeté ». Avisez l’aiguilleur, qui fait corriger cela. Reconnectez-vous ensuite.</translation>
    </message>
    <message>
        <source>Later you select Start and expect an authority, but the symbol for Shunting flashes. Do not acknowledge it out of habit: in Shunting you have no authority, and it may be meant for another train. Tell the signaller first, and then do as you are told.</source>
        <translation>Plus tard, vous sélectionnez Démarrer et attendez une autorisation, mais le symbole Manœuvre clignote. Ne l’acquittez pas par habitude : en Manœuvre vous n’avez pas d’autorisation, et ce mode vise peut-être un autre train. Avisez d’abord l’aiguilleur, puis suivez ses ordres.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.40.</source>
        <translation>Règles : appendice A 6.40.</translation>
    </message>
    <message>
        <source>Choose Level 2, and press the input field to accept it.</source>
        <translation>Choisissez « Niveau 2 », puis appuyez sur le champ de saisie pour l’accepter.</translation>
    </message>
    <message>
        <source>Open the desk, and connect to the RBC in level 2.</source>
        <translation>Ouvrez le pupitre, et connectez-vous au RBC en niveau 2.</translation>
    </message>
    <message>
        <source>Press D, and fill in each window that opens.</source>
        <translation>Appuyez sur D, et remplissez chaque fenêtre qui s’ouvre.</translation>
    </message>
    <message>
        <source>Your train is rejected. Tell the signaller.</source>
        <translation>Votre train est rejeté. Avisez l’aiguilleur.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Train rejected”.</source>
        <translation>Appuyez sur « Aiguilleur » (C) et choisissez « Train rejeté ».</translation>
    </message>
    <message>
        <source>The RBC will accept your train now. Connect to it again.</source>
        <translation>Le RBC va maintenant accepter votre train. Reconnectez-vous.</translation>
    </message>
    <message>
        <source>Connect to the RBC again.</source>
        <translation>Reconnectez-vous au RBC.</translation>
    </message>
    <message>
        <source>In the Main window press Level, and accept Level 2.</source>
        <translation>Dans la fenêtre Menu, appuyez sur Niveau, et acceptez Niveau 2.</translation>
    </message>
    <message>
        <source>Enter the train data from the train's sheet.</source>
        <translation>Saisissez les données de la fiche train.</translation>
    </message>
    <message>
        <source>In the Main window, press “Train data”.</source>
        <translation>Dans la fenêtre Menu, appuyez sur « Données train ».</translation>
    </message>
    <message>
        <source>Enter the running number, and select Start.</source>
        <translation>Saisissez le numéro de train, puis sélectionnez Démarrer.</translation>
    </message>
    <message>
        <source>In the Main window, press Start.</source>
        <translation>Dans la fenêtre Menu, appuyez sur Démarrer.</translation>
    </message>
    <message>
        <source>Shunting is offered. Tell the signaller before you acknowledge.</source>
        <translation>Le mode Manœuvre est proposé. Avisez l’aiguilleur avant d’acquitter.</translation>
    </message>
    <message>
        <source>Press “Signaller” (C), and choose “Shunting offered”.</source>
        <translation>Appuyez sur « Aiguilleur » (C) et choisissez « Manœuvre proposée ».</translation>
    </message>
    <message>
        <source>The signaller confirms it. Acknowledge Shunting.</source>
        <translation>L’aiguilleur confirme. Acquittez Manœuvre.</translation>
    </message>
    <message>
        <source>Your train is in the way. Shunt forward to marker $name, at no more than $speed.</source>
        <translation>Votre train gêne. Avancez en manœuvre jusqu’au repère $name, à $speed au plus.</translation>
    </message>
    <message>
        <source>Shunt up to marker $name, and stop within 50 m of it.</source>
        <translation>Manœuvrez jusqu’au repère $name, et arrêtez-vous à moins de 50 m de lui.</translation>
    </message>
    <message>
        <source>Apply power (W), and keep to $speed. The on-board will not stop you, so brake (S) in good time.</source>
        <translation>Tractionnez (W), sans dépasser $speed. Le bord ne vous arrêtera pas : freinez (S) à temps.</translation>
    </message>
    <message>
        <source>The train rolls back on a gradient. Secure it, release the on-board's brake, and start uphill.</source>
        <translation>Le train part en dérive dans une rampe. Immobilisez-le, faites desserrer le frein du bord, et démarrez en rampe.</translation>
    </message>
    <message>
        <source>You stand at High Fell, facing up a gradient of $slope ‰. For this exercise the track behind you is closed, and you will let the train roll back on purpose.</source>
        <translation>Vous êtes arrêté à High Fell, dans une rampe de $slope ‰. Pour cet exercice, la voie derrière vous est interdite à la circulation, et vous allez laisser le train reculer exprès.</translation>
    </message>
    <message>
        <source>After 6 m the on-board brakes, and shows “Runaway movement”. Its brake goes off as soon as you acknowledge. So secure the train with your own brake first, or it will roll again.</source>
        <translation>Au bout de 6 m, le bord freine et affiche « Dérive du train ». Son frein se desserre dès que vous acquittez. Immobilisez donc d’abord le train avec votre propre frein, sinon il repart en dérive.</translation>
    </message>
    <message>
        <source>Then start uphill. Move the lever from brake to power without a pause.</source>
        <translation>Démarrez ensuite en rampe. Passez le manipulateur du frein à la traction sans temps mort.</translation>
    </message>
    <message>
        <source>Rules: Appendix A 6.37.</source>
        <translation>Règles : appendice A 6.37.</translation>
    </message>
    <message>
        <source>Release the brake, and let the train roll back.</source>
        <translation>Desserrez le frein, et laissez le train reculer.</translation>
    </message>
    <message>
        <source>Put the lever to coasting (X), and apply no power. Wait for the on-board to brake.</source>
        <translation>Mettez le manipulateur en position Sur l’erre (X), sans tractionner. Attendez que le bord freine.</translation>
    </message>
    <message>
        <source>Secure the train with your own brake.</source>
        <translation>Immobilisez le train avec votre propre frein.</translation>
    </message>
    <message>
        <source>Start uphill, and speed up to $speed.</source>
        <translation>Démarrez en rampe, et accélérez jusqu’à $speed.</translation>
    </message>
    <message>
        <source>Press X, and at once W five times for full power.</source>
        <translation>Appuyez sur X, puis aussitôt cinq fois sur W pour la pleine traction.</translation>
    </message>
    <message>
        <source>Surprise drive</source>
        <translation>Parcours surprise</translation>
    </message>
    <message>
        <source>An ordinary run to the next station. What happens on the way is different each time.</source>
        <translation>Un parcours ordinaire jusqu’à la prochaine gare. Ce qui arrive en route change à chaque fois.</translation>
    </message>
    <message>
        <source>Take your train from Ashcombe to Wrenfield, at ${platform_end in km}. The line has level 2 and allows $speed. On this train you work the pantograph and the main switch yourself.</source>
        <translation>Conduisez votre train d’Ashcombe à Wrenfield, au ${platform_end in km}. La ligne est en niveau 2 et permet $speed. Sur ce train, vous commandez vous-même le pantographe et le disjoncteur.</translation>
    </message>
    <message>
        <source>Nobody tells you what will happen on the way. Watch the display, the line and the phone, and act as you have learnt. If you stand and cannot go on, call the signaller.</source>
        <translation>Personne ne vous dit ce qui arrivera en route. Surveillez l’écran, la voie et le téléphone, et agissez comme vous l’avez appris. Si vous êtes arrêté et ne pouvez pas repartir, appelez l’aiguilleur.</translation>
    </message>
    <message>
        <source>Rules: all that the course has covered.</source>
        <translation>Règles : toutes celles vues dans le cours.</translation>
    </message>
    <message>
        <source>Take the train to Wrenfield, and deal with whatever happens.</source>
        <translation>Conduisez le train à Wrenfield, et faites face à ce qui arrive.</translation>
    </message>
    <message>
        <source>Drive as the display and your instructions allow. If you stand and cannot go on, call the signaller.</source>
        <translation>Conduisez selon l’écran et vos instructions. Si vous êtes arrêté et ne pouvez pas repartir, appelez l’aiguilleur.</translation>
    </message>
    <message>
        <source>Stop at the platform.</source>
        <translation>Arrêtez-vous à quai.</translation>
    </message>
    <message>
        <source>Follow the hook down, and leave the brake on (B).</source>
        <translation>Suivez le crochet qui descend, et gardez le frein serré (B).</translation>
    </message>
    <message>
        <source>From 3.4.0 to 3.6.0</source>
        <translation>De la 3.4.0 à la 3.6.0</translation>
    </message>
    <message>
        <source>Drive with both displays side by side, and see what is different in the newer baseline.</source>
        <translation>Conduisez avec les deux écrans côte à côte, et voyez ce qui change dans la nouvelle baseline.</translation>
    </message>
    <message>
        <source>Your train has baseline 3.6.0. Beside its display you see what a train with 3.4.0 would show.</source>
        <translation>Votre train a la baseline 3.6.0. À côté de son écran, vous voyez ce qu’afficherait un train en 3.4.0.</translation>
    </message>
    <message>
        <source>3.4.0 warns you twice: first with a sound and white, then with yellow. 3.6.0 has no white. Its dial stays grey, with no distance, until the sound and yellow come together, 4 s before the older yellow.</source>
        <translation>La 3.4.0 vous avertit deux fois : par un son et du blanc, puis par du jaune. La 3.6.0 n’a pas de blanc. Son cadran reste gris, sans distance but, jusqu’à ce que le son et le jaune arrivent ensemble, 4 s avant l’ancien jaune.</translation>
    </message>
    <message>
        <source>So look ahead in the planning area. It gives each new speed as a number, and the next one to brake for in yellow. Its yellow line is where the dial will turn yellow.</source>
        <translation>Anticipez donc avec la zone de planification. Elle chiffre chaque nouvelle vitesse, en jaune la prochaine qui demande de freiner. Sa ligne jaune marque où le cadran passera au jaune.</translation>
    </message>
    <message>
        <source>The hook and the brake interventions are the same in both.</source>
        <translation>Le crochet et les prises en charge sont les mêmes dans les deux.</translation>
    </message>
    <message>
        <source>Set off, and speed up to 70 km/h.</source>
        <translation>Partez, et accélérez jusqu’à 70 km/h.</translation>
    </message>
    <message>
        <source>Apply power (W), and then coast (X). In 3.6.0 the yellow line comes nearer as you gain speed. In 3.4.0 it keeps its place.</source>
        <translation>Tractionnez (W), puis roulez sur l’erre (X). En 3.6.0, la ligne jaune se rapproche quand vous accélérez. En 3.4.0, elle garde sa place.</translation>
    </message>
    <message>
        <source>Set the cruise control to about $speed.</source>
        <translation>Réglez le régulateur sur $speed environ.</translation>
    </message>
    <message>
        <source>Press V, and then E for more or Q for less. Only 3.6.0 shows the set speed, as a white dot on the dial.</source>
        <translation>Appuyez sur V, puis sur E pour augmenter ou Q pour réduire. Seule la 3.6.0 affiche la vitesse imposée, par un point blanc sur le cadran.</translation>
    </message>
    <message>
        <source>Run on until the dial of 3.6.0 turns yellow.</source>
        <translation>Continuez jusqu’à ce que le cadran de la 3.6.0 passe au jaune.</translation>
    </message>
    <message>
        <source>3.4.0 turns white well before that. In 3.6.0, only the yellow number and line tell you what is coming.</source>
        <translation>La 3.4.0 passe au blanc bien avant. En 3.6.0, seuls le nombre et la ligne jaunes annoncent ce qui vient.</translation>
    </message>
    <message>
        <source>Brake to $limit.</source>
        <translation>Freinez jusqu’à $limit.</translation>
    </message>
    <message>
        <source>Keep the pointer under the hook. The older display turns yellow only 4 s later.</source>
        <translation>Gardez l’aiguille sous le crochet. L’ancien écran ne passe au jaune que 4 s plus tard.</translation>
    </message>
    <message>
        <source>Stop within 100 m of signal N7.</source>
        <translation>Arrêtez-vous à moins de 100 m du signal N7.</translation>
    </message>
    <message>
        <source>Coast (X), and brake (S) when the pointer turns yellow again. 3.6.0 marks the stop with a plain arrow and a 0. If you stand too far off, draw up.</source>
        <translation>Roulez sur l’erre (X), et freinez (S) quand l’aiguille repasse au jaune. La 3.6.0 marque l’arrêt par une simple flèche et un 0. Si vous vous êtes arrêté trop tôt, avancez.</translation>
    </message>
    <message>
        <source>Open Radio data in the Main window.</source>
        <translation>Ouvrez « Données radio » dans la fenêtre Menu.</translation>
    </message>
    <message>
        <source>Press Main, and then Radio data. This button is new. In level 2 it changes the RBC or the radio network.</source>
        <translation>Appuyez sur « Menu », puis sur « Données radio ». Ce bouton est nouveau. En niveau 2, il sert à changer de RBC ou de réseau radio.</translation>
    </message>
</context>
</TS>
