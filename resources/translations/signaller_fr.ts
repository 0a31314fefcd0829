<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made. No railway has approved this wording. -->
<TS version="2.1" language="fr_FR">
<context>
    <name></name>
    <message>
        <source>Yes</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>Pantograph lowered</source>
        <translation>Pantographe baissé</translation>
    </message>
    <message>
        <source>Main switch open</source>
        <translation>Disjoncteur ouvert</translation>
    </message>
    <message>
        <source>On-sight exemption</source>
        <translation>Dispense de marche à vue</translation>
    </message>
    <message>
        <source>Form of the instruction</source>
        <translation>Formulaire de l’instruction</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Next box</source>
        <translation>Case suivante</translation>
    </message>
    <message>
        <source>Enter does the same.</source>
        <translation>La touche Entrée fait de même.</translation>
    </message>
    <message>
        <source>Decimal point</source>
        <translation>Séparateur décimal</translation>
    </message>
    <message>
        <source>What has been said</source>
        <translation>Ce qui a été dit</translation>
    </message>
    <message>
        <source>Driver</source>
        <translation>Conducteur</translation>
    </message>
    <message>
        <source>Signaller</source>
        <translation>Aiguilleur</translation>
    </message>
    <message>
        <source>Going on</source>
        <translation>Départ et reprise</translation>
    </message>
    <message>
        <source>Ready to start</source>
        <translation>Prêt au départ</translation>
    </message>
    <message>
        <source>Marker or end of authority</source>
        <translation>Repère ou fin d’autorisation</translation>
    </message>
    <message>
        <source>Train tripped</source>
        <translation>Train Trip</translation>
    </message>
    <message>
        <source>Shunting refused</source>
        <translation>Manœuvre refusée</translation>
    </message>
    <message>
        <source>Shunting offered</source>
        <translation>Manœuvre proposée</translation>
    </message>
    <message>
        <source>ETCS and radio</source>
        <translation>ETCS et radio</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Erreur de lecture de balise</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Erreur de communication</translation>
    </message>
    <message>
        <source>No radio connection</source>
        <translation>Pas de liaison radio</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Dérangement au sol</translation>
    </message>
    <message>
        <source>Level transition failed</source>
        <translation>Échec de transition</translation>
    </message>
    <message>
        <source>Train rejected</source>
        <translation>Train rejeté</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Données train modifiées</translation>
    </message>
    <message>
        <source>On-board failed</source>
        <translation>Bord en panne</translation>
    </message>
    <message>
        <source>The line</source>
        <translation>La ligne</translation>
    </message>
    <message>
        <source>Crossing not protected</source>
        <translation>PN non protégé</translation>
    </message>
    <message>
        <source>Speed restriction missing</source>
        <translation>Limitation absente</translation>
    </message>
    <message>
        <source>Route unsuitable</source>
        <translation>Itinéraire inadapté</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Rail glissant</translation>
    </message>
    <message>
        <source>Mayday: danger</source>
        <translation>Mayday : danger</translation>
    </message>
    <message>
        <source>Fill in the three boxes first.</source>
        <translation>Remplissez d’abord les trois cases.</translation>
    </message>
    <message>
        <source>Give the train number from your sheet.</source>
        <translation>Donnez votre numéro de train (voir la fiche).</translation>
    </message>
    <message>
        <source>Say where you are.</source>
        <translation>Dites où vous êtes.</translation>
    </message>
    <message>
        <source>Choose what to report.</source>
        <translation>Choisissez le motif.</translation>
    </message>
    <message>
        <source>Your call</source>
        <translation>Votre appel</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Appeler</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Motif</translation>
    </message>
    <message>
        <source>By the kilometre posts</source>
        <translation>D’après les poteaux kilométriques</translation>
    </message>
    <message>
        <source>At a marker, signal or station</source>
        <translation>À un repère, un signal ou une gare</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lieu</translation>
    </message>
    <message>
        <source>Now press “Call”.</source>
        <translation>Appuyez sur « Appeler ».</translation>
    </message>
    <message>
        <source>Call the signaller, or take a call</source>
        <translation>Appeler l’aiguilleur, ou prendre un appel</translation>
    </message>
    <message>
        <source>Show the train's sheet, or put it away</source>
        <translation>Afficher la fiche train, ou la ranger</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Fiche train</translation>
    </message>
    <message>
        <source>Is calling you</source>
        <translation>Vous appelle</translation>
    </message>
    <message>
        <source>Is on the line</source>
        <translation>En ligne</translation>
    </message>
    <message>
        <source>Has a message</source>
        <translation>A un message</translation>
    </message>
    <message>
        <source>Train $train</source>
        <translation>Train $train</translation>
    </message>
    <message>
        <source>Papers on the desk</source>
        <translation>Documents sur le pupitre</translation>
    </message>
    <message>
        <source>Next stop marker or signal:</source>
        <translation>Prochain repère d’arrêt ou signal :</translation>
    </message>
    <message>
        <source>Instruction $number: $title</source>
        <translation>Instruction $number : $title</translation>
    </message>
    <message>
        <source>Train $train, identifier $identifier</source>
        <translation>Train $train, identifiant $identifier</translation>
    </message>
    <message>
        <source>Sheet of train $train</source>
        <translation>Fiche du train $train</translation>
    </message>
    <message>
        <source>Close the phone</source>
        <translation>Fermer le téléphone</translation>
    </message>
    <message>
        <source>Back to the controls. A call goes on.</source>
        <translation>Retour aux commandes. Un appel en cours continue.</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Téléphone</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Prêt</translation>
    </message>
    <message>
        <source>You stand, and are ready to write.</source>
        <translation>Vous êtes à l’arrêt, prêt à noter.</translation>
    </message>
    <message>
        <source>Say again</source>
        <translation>Répétez</translation>
    </message>
    <message>
        <source>Ask to hear it once more.</source>
        <translation>Demander à l’entendre de nouveau.</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>Contester</translation>
    </message>
    <message>
        <source>It is not for your train, or not for where you are.</source>
        <translation>Elle ne vise pas votre train, ou pas le lieu où vous êtes.</translation>
    </message>
    <message>
        <source>Hang up</source>
        <translation>Raccrocher</translation>
    </message>
    <message>
        <source>End the call without an instruction.</source>
        <translation>Terminer l’appel sans instruction.</translation>
    </message>
    <message>
        <source>Wait for the signaller's answer.</source>
        <translation>Attendez la réponse de l’aiguilleur.</translation>
    </message>
    <message>
        <source>Answer “Ready” once the train stands.</source>
        <translation>Répondez « Prêt » une fois le train arrêté.</translation>
    </message>
    <message>
        <source>Boxes for which nothing was dictated stay empty.</source>
        <translation>Laissez vides les cases non dictées.</translation>
    </message>
    <message>
        <source>Read back</source>
        <translation>Collationner</translation>
    </message>
    <message>
        <source>Repeat what you have written down.</source>
        <translation>Relire à l’aiguilleur ce que vous avez noté.</translation>
    </message>
    <message>
        <source>New call</source>
        <translation>Nouvel appel</translation>
    </message>
    <message>
        <source>Back to the controls</source>
        <translation>Retour aux commandes</translation>
    </message>
    <message>
        <source>The pantograph has dropped: it was up in a section without wire. Raise it after the section.</source>
        <translation>Le pantographe s’est abaissé : il était levé dans une section sans caténaire. Relevez-le après la section.</translation>
    </message>
    <message>
        <source>The main switch has tripped: it was closed in a neutral section. Close it after the section.</source>
        <translation>Le disjoncteur a déclenché : il était fermé dans une section de séparation. Refermez-le après la section.</translation>
    </message>
    <message>
        <source>Radio lost</source>
        <translation>Perte de la radio</translation>
    </message>
    <message>
        <source>Connections drop, and none can be set up.</source>
        <translation>Les liaisons sont coupées, et aucune ne peut être établie.</translation>
    </message>
    <message>
        <source>Radio delayed</source>
        <translation>Radio retardée</translation>
    </message>
    <message>
        <source>Every message takes 10 s longer.</source>
        <translation>Chaque message met 10 s de plus.</translation>
    </message>
    <message>
        <source>Radio corrupted</source>
        <translation>Radio altérée</translation>
    </message>
    <message>
        <source>Messages to the train arrive with a wrong length.</source>
        <translation>Les messages destinés au train arrivent avec une longueur erronée.</translation>
    </message>
    <message>
        <source>Silent RBC</source>
        <translation>RBC muet</translation>
    </message>
    <message>
        <source>The connection stays up, but nothing comes from any RBC.</source>
        <translation>La liaison reste établie, mais aucun RBC n’envoie rien.</translation>
    </message>
    <message>
        <source>Missed balise</source>
        <translation>Balise manquée</translation>
    </message>
    <message>
        <source>The first balise of each group is not detected.</source>
        <translation>La première balise de chaque groupe n’est pas détectée.</translation>
    </message>
    <message>
        <source>Missed balise group</source>
        <translation>Groupe de balises manqué</translation>
    </message>
    <message>
        <source>No balise is detected.</source>
        <translation>Aucune balise n’est détectée.</translation>
    </message>
    <message>
        <source>Corrupted balise</source>
        <translation>Balise altérée</translation>
    </message>
    <message>
        <source>Balises are detected, but cannot be read.</source>
        <translation>Les balises sont détectées, mais illisibles.</translation>
    </message>
    <message>
        <source>Wheel slip</source>
        <translation>Patinage</translation>
    </message>
    <message>
        <source>Odometry reads 8 % too much, and the confidence interval grows.</source>
        <translation>L’odométrie compte 8 % de trop, et l’intervalle de confiance grandit.</translation>
    </message>
    <message>
        <source>Poor adhesion</source>
        <translation>Mauvaise adhérence</translation>
    </message>
    <message>
        <source>Traction and brakes give 0.45 m/s² at most.</source>
        <translation>La traction et les freins donnent au plus 0,45 m/s².</translation>
    </message>
    <message>
        <source>Service brake failure</source>
        <translation>Panne du frein de service</translation>
    </message>
    <message>
        <source>ETCS has to use the emergency brake instead.</source>
        <translation>L’ETCS doit recourir au freinage d’urgence.</translation>
    </message>
    <message>
        <source>Antenna alarm</source>
        <translation>Alarme d’antenne</translation>
    </message>
    <message>
        <source>The balise antenna reports a malfunction, as over metal.</source>
        <translation>L’antenne de balises signale un défaut, comme au-dessus d’une masse métallique.</translation>
    </message>
    <message>
        <source>On-board failure</source>
        <translation>Panne du bord</translation>
    </message>
    <message>
        <source>The on-board detects a fault that affects safety.</source>
        <translation>Le bord détecte un défaut qui touche à la sécurité.</translation>
    </message>
    <message>
        <source>A call is going on. Finish it, or hang up.</source>
        <translation>Un appel est en cours. Terminez-le, ou raccrochez.</translation>
    </message>
    <message>
        <source>Instruction $number has an empty box.</source>
        <translation>Une case de l’instruction $number est vide.</translation>
    </message>
    <message>
        <source>The stretch of the instruction ends before it begins.</source>
        <translation>La zone de l’instruction finit avant de commencer.</translation>
    </message>
    <message>
        <source>No instruction $identifier holds.</source>
        <translation>Aucune instruction $identifier n’est en vigueur.</translation>
    </message>
    <message>
        <source>That does not fit this point of the call.</source>
        <translation>Cela ne convient pas à ce moment de l’appel.</translation>
    </message>
    <message>
        <source>Nothing has been dictated, so there is nothing to read back.</source>
        <translation>Rien n’a été dicté : il n’y a rien à collationner.</translation>
    </message>
    <message>
        <source>Pass an end of authority</source>
        <translation>Franchir une fin d’autorisation</translation>
    </message>
    <message>
        <source>Go on after a trip</source>
        <translation>Repartir après un Train Trip</translation>
    </message>
    <message>
        <source>Stay at a stand</source>
        <translation>Rester à l’arrêt</translation>
    </message>
    <message>
        <source>An instruction is withdrawn</source>
        <translation>Annulation d’une instruction</translation>
    </message>
    <message>
        <source>Run at a restricted speed</source>
        <translation>Circuler à vitesse limitée</translation>
    </message>
    <message>
        <source>Run on sight</source>
        <translation>Marcher à vue</translation>
    </message>
    <message>
        <source>Start after preparing the train</source>
        <translation>Partir après la préparation du train</translation>
    </message>
    <message>
        <source>Pass a faulty level crossing</source>
        <translation>Franchir un passage à niveau en dérangement</translation>
    </message>
    <message>
        <source>Run with restricted power supply</source>
        <translation>Circuler avec une restriction d’alimentation</translation>
    </message>
    <message>
        <source>Instruction</source>
        <translation>Instruction</translation>
    </message>
    <message>
        <source>May pass</source>
        <translation>Peut franchir</translation>
    </message>
    <message>
        <source>At or from km</source>
        <translation>Au km, ou à partir du km</translation>
    </message>
    <message>
        <source>To km</source>
        <translation>Jusqu’au km</translation>
    </message>
    <message>
        <source>Highest speed</source>
        <translation>Vitesse maximale</translation>
    </message>
    <message>
        <source>Exempt from running on sight</source>
        <translation>Dispense de marche à vue</translation>
    </message>
    <message>
        <source>Power supply</source>
        <translation>Alimentation</translation>
    </message>
    <message>
        <source>Withdraws</source>
        <translation>Annule</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Identifiant</translation>
    </message>
    <message>
        <source>I am ready to start.</source>
        <translation>Je suis prêt au départ.</translation>
    </message>
    <message>
        <source>I stand at a stop marker, or at my end of authority.</source>
        <translation>Je suis arrêté à un repère d’arrêt, ou à ma fin d’autorisation.</translation>
    </message>
    <message>
        <source>My train has been tripped.</source>
        <translation>Mon train a subi un Train Trip.</translation>
    </message>
    <message>
        <source>I have a balise read error.</source>
        <translation>J’ai une erreur de lecture de balise.</translation>
    </message>
    <message>
        <source>I have a communication error.</source>
        <translation>J’ai une erreur de communication.</translation>
    </message>
    <message>
        <source>I get no radio connection.</source>
        <translation>Je n’obtiens pas de liaison radio.</translation>
    </message>
    <message>
        <source>I have a trackside malfunction.</source>
        <translation>J’ai le message « Dérangement au sol ».</translation>
    </message>
    <message>
        <source>The level transition has failed.</source>
        <translation>La transition de niveau a échoué.</translation>
    </message>
    <message>
        <source>The route is unsuitable for my train.</source>
        <translation>L’itinéraire est inadapté à mon train.</translation>
    </message>
    <message>
        <source>A level crossing is not protected.</source>
        <translation>Un passage à niveau n’est pas protégé.</translation>
    </message>
    <message>
        <source>A speed restriction is missing from my display.</source>
        <translation>Une limitation de vitesse manque sur mon écran.</translation>
    </message>
    <message>
        <source>The rail is slippery.</source>
        <translation>Le rail est glissant.</translation>
    </message>
    <message>
        <source>Shunting was refused, or not answered.</source>
        <translation>Ma demande de Manœuvre est refusée, ou sans réponse.</translation>
    </message>
    <message>
        <source>I am offered Shunting, which I did not expect.</source>
        <translation>Le mode Manœuvre m’est proposé, et je ne m’y attendais pas.</translation>
    </message>
    <message>
        <source>My train has been rejected.</source>
        <translation>Mon train a été rejeté.</translation>
    </message>
    <message>
        <source>My train data have changed.</source>
        <translation>Mes données train ont changé.</translation>
    </message>
    <message>
        <source>I am reversing, or have reversed.</source>
        <translation>Je suis en marche arrière, ou je viens de reculer.</translation>
    </message>
    <message>
        <source>My on-board has failed.</source>
        <translation>Mon ETCS de bord est en panne.</translation>
    </message>
    <message>
        <source>Mayday, mayday, mayday. There is a danger on the line.</source>
        <translation>Mayday, mayday, mayday. Il y a un danger sur la ligne.</translation>
    </message>
    <message>
        <source>Carry on as your display allows.</source>
        <translation>Poursuivez selon les indications de votre écran.</translation>
    </message>
    <message>
        <source>Stay where you are while I look into it.</source>
        <translation>Restez sur place pendant que je vérifie.</translation>
    </message>
    <message>
        <source>That is right: acknowledge it, and await my orders.</source>
        <translation>C’est normal : acquittez, et attendez mes ordres.</translation>
    </message>
    <message>
        <source>At a stand, select the right level by hand.</source>
        <translation>À l’arrêt, sélectionnez vous-même le bon niveau.</translation>
    </message>
    <message>
        <source>Keep to the restriction although it is not shown. I warn the other trains.</source>
        <translation>Respectez la limitation, même si elle n’est pas affichée. J’avise les autres trains.</translation>
    </message>
    <message>
        <source>I warn the other trains.</source>
        <translation>J’avise les autres trains.</translation>
    </message>
    <message>
        <source>The track behind you is clear. Call me whenever you have come to a stand.</source>
        <translation>La voie est libre derrière vous. Appelez-moi à chaque arrêt.</translation>
    </message>
    <message>
        <source>Say again. Over.</source>
        <translation>Répétez. À vous.</translation>
    </message>
    <message>
        <source>That is not for my train, or not for where I am. Over.</source>
        <translation>Cela ne vise pas mon train, ou pas le lieu où je suis. À vous.</translation>
    </message>
    <message>
        <source>I call again. Out.</source>
        <translation>Je rappelle. Terminé.</translation>
    </message>
    <message>
        <source>Correct. The instruction holds from now on. Out.</source>
        <translation>Correct. L’instruction est en vigueur dès maintenant. Terminé.</translation>
    </message>
    <message>
        <source>You are right. Error during transmission.</source>
        <translation>Vous avez raison. Erreur de transmission.</translation>
    </message>
    <message>
        <source>I have checked: it is for your train and your place. I say again.</source>
        <translation>J’ai vérifié : c’est bien pour votre train et votre position. Je répète.</translation>
    </message>
    <message>
        <source>Cancel procedure. The instruction named another train or marker, and you accepted it.</source>
        <translation>Annulez la procédure. L’instruction désignait un autre train ou un autre repère, et vous l’avez acceptée.</translation>
    </message>
    <message>
        <source>That is not where I see you. Check your place, and call again.</source>
        <translation>Ce n’est pas là que je vous vois. Vérifiez votre position et rappelez.</translation>
    </message>
    <message>
        <source>That does not agree with what I see. Check your display, and call again.</source>
        <translation>Cela ne correspond pas à ce que je vois. Vérifiez votre écran et rappelez.</translation>
    </message>
    <message>
        <source>Received. Bring your train to a stand, and call again.</source>
        <translation>Reçu. Arrêtez votre train et rappelez.</translation>
    </message>
    <message>
        <source>Received. Acknowledge the trip once you stand, and call again.</source>
        <translation>Reçu. Acquittez le Train Trip une fois à l’arrêt, et rappelez.</translation>
    </message>
    <message>
        <source>Received. I cannot let you go on yet. Stay where you are.</source>
        <translation>Reçu. Je ne peux pas encore vous faire repartir. Restez sur place.</translation>
    </message>
    <message>
        <source>Received. The instruction on your desk still holds.</source>
        <translation>Reçu. L’instruction sur votre pupitre reste en vigueur.</translation>
    </message>
    <message>
        <source>Received. Your signal shows proceed, so you need no instruction.</source>
        <translation>Reçu. Votre signal est ouvert : vous n’avez pas besoin d’instruction.</translation>
    </message>
    <message>
        <source>Train $train, this is $box.</source>
        <translation>Train $train, ici $box.</translation>
    </message>
    <message>
        <source>This is train $train at $place.</source>
        <translation>Ici le train $train, au $place.</translation>
    </message>
    <message>
        <source>Over.</source>
        <translation>À vous.</translation>
    </message>
    <message>
        <source>Prepare procedure: European Instruction $number. Over.</source>
        <translation>Préparez procédure : instruction européenne $number. À vous.</translation>
    </message>
    <message>
        <source>Ready for procedure: European Instruction $number. Over.</source>
        <translation>Prêt pour procédure : instruction européenne $number. À vous.</translation>
    </message>
    <message>
        <source>Error in: $boxes. I say again.</source>
        <translation>Erreur sur : $boxes. Je répète.</translation>
    </message>
    <message>
        <source>This is $box. I have no train $train. Check your number, and call again. Out.</source>
        <translation>Ici $box. Je n’ai pas de train $train. Vérifiez votre numéro et rappelez. Terminé.</translation>
    </message>
    <message>
        <source>Out.</source>
        <translation>Terminé.</translation>
    </message>
    <message>
        <source>Received.</source>
        <translation>Reçu.</translation>
    </message>
    <message>
        <source>European Instruction $number, for train $train.</source>
        <translation>Instruction européenne $number, pour le train $train.</translation>
    </message>
    <message>
        <source>Identifier $identifier.</source>
        <translation>Identifiant $identifier.</translation>
    </message>
    <message>
        <source>Stay at a stand where you are.</source>
        <translation>Restez à l’arrêt là où vous êtes.</translation>
    </message>
    <message>
        <source>Instruction $identifier is withdrawn.</source>
        <translation>L’instruction $identifier est annulée.</translation>
    </message>
    <message>
        <source>Keep to $speed km/h from $start to $end.</source>
        <translation>Ne dépassez pas $speed km/h du $start au $end.</translation>
    </message>
    <message>
        <source>Run on sight from $start to $end.</source>
        <translation>Marchez à vue du $start au $end.</translation>
    </message>
    <message>
        <source>Run with the main switch open from $start to $end.</source>
        <translation>Circulez disjoncteur ouvert du $start au $end.</translation>
    </message>
    <message>
        <source>Run with the pantograph lowered from $start to $end.</source>
        <translation>Circulez pantographe baissé du $start au $end.</translation>
    </message>
    <message>
        <source>You may pass the level crossing at $place if it is clear. Sound the horn before it.</source>
        <translation>Vous êtes autorisé à franchir le passage à niveau du $place s’il est dégagé. Sifflez avant de l’aborder.</translation>
    </message>
    <message>
        <source>You may select Start, and go on.</source>
        <translation>Vous êtes autorisé à sélectionner Démarrer et à repartir.</translation>
    </message>
    <message>
        <source>You may start in Staff Responsible.</source>
        <translation>Vous êtes autorisé à partir en Responsabilité agent.</translation>
    </message>
    <message>
        <source>You may pass the end of authority at $place.</source>
        <translation>Vous êtes autorisé à franchir la fin d’autorisation au $place.</translation>
    </message>
    <message>
        <source>You may pass $marker.</source>
        <translation>Vous êtes autorisé à franchir $marker.</translation>
    </message>
    <message>
        <source>Keep to $speed km/h.</source>
        <translation>Ne dépassez pas $speed km/h.</translation>
    </message>
    <message>
        <source>You are exempt from running on sight.</source>
        <translation>Vous êtes dispensé de marche à vue.</translation>
    </message>
    <message>
        <source>The cruise control needs an open desk.</source>
        <translation>Le régulateur de vitesse exige un pupitre ouvert.</translation>
    </message>
    <message>
        <source>The cruise control cannot be set while ETCS brakes.</source>
        <translation>Le régulateur de vitesse ne peut pas être réglé tant que l’ETCS freine.</translation>
    </message>
    <message>
        <source>the wagons</source>
        <translation>les wagons</translation>
    </message>
    <message>
        <source>the buffer stop</source>
        <translation>le heurtoir</translation>
    </message>
    <message>
        <source>a lorry</source>
        <translation>un camion</translation>
    </message>
    <message>
        <source>less than 1 km/h</source>
        <translation>moins de 1 km/h</translation>
    </message>
    <message>
        <source>The train hit $what at $speed, at $place.</source>
        <translation>Le train a heurté $what à $speed, au $place.</translation>
    </message>
    <message>
        <source>Regional train, 160 km/h</source>
        <translation>Train régional, 160 km/h</translation>
    </message>
    <message>
        <source>High-speed train, 300 km/h</source>
        <translation>Train à grande vitesse, 300 km/h</translation>
    </message>
    <message>
        <source>Freight train, 100 km/h</source>
        <translation>Train de fret, 100 km/h</translation>
    </message>
</context>
</TS>
