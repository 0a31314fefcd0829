<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made. No railway has approved this wording. -->
<TS version="2.1" language="fr_FR">
<context>
    <name></name>
    <message>
        <source>Watch the automatic driver take this lesson</source>
        <translation>Regarder le conducteur automatique faire cette leçon</translation>
    </message>
    <message>
        <source>Save a page with your mistakes, the calls and the charts, and open it</source>
        <translation>Enregistrer une page avec vos erreurs, les appels et les graphiques, et l’ouvrir</translation>
    </message>
    <message>
        <source>The debrief is saved as $path</source>
        <translation>Le débriefing est enregistré sous $path</translation>
    </message>
    <message>
        <source>Choose a lesson above. You read a short briefing, drive the train yourself, and get an assessment and a debrief.</source>
        <translation>Choisissez une leçon ci-dessus. Vous lisez de courtes consignes, conduisez vous-même le train, et recevez une évaluation et un débriefing.</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Leçon</translation>
    </message>
    <message>
        <source>The bundled lessons</source>
        <translation>Les leçons fournies</translation>
    </message>
    <message>
        <source>Choose a lesson</source>
        <translation>Choisir une leçon</translation>
    </message>
    <message>
        <source>Limit: $limit</source>
        <translation>Limite : $limit</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Votre nom</translation>
    </message>
    <message>
        <source>Type your name</source>
        <translation>Saisissez votre nom</translation>
    </message>
    <message>
        <source>Names on this computer</source>
        <translation>Noms sur cet ordinateur</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Without a name</source>
        <translation>Sans nom</translation>
    </message>
    <message>
        <source>Your results are kept under your name, on this computer only.</source>
        <translation>Vos résultats sont conservés sous votre nom, sur cet ordinateur uniquement.</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Your lessons</source>
        <translation>Vos leçons</translation>
    </message>
    <message>
        <source>Reading the records…</source>
        <translation>Lecture des résultats…</translation>
    </message>
    <message>
        <source>Lessons passed: $passed of $all</source>
        <translation>Leçons réussies : $passed sur $all</translation>
    </message>
    <message>
        <source>What to repeat</source>
        <translation>À revoir</translation>
    </message>
    <message>
        <source>Your commonest mistakes</source>
        <translation>Vos erreurs les plus fréquentes</translation>
    </message>
    <message>
        <source>Best: $best. Last: $last. Attempts: $number.</source>
        <translation>Meilleur résultat : $best. Dernier : $last. Tentatives : $number.</translation>
    </message>
    <message>
        <source>Class r&amp;ecords…</source>
        <translation>Sui&amp;vi de la classe…</translation>
    </message>
    <message>
        <source>Attempts just made without a name: $number. Are they yours?</source>
        <translation>Tentatives récentes faites sans nom : $number. Sont-elles à vous ?</translation>
    </message>
    <message>
        <source>They are mine</source>
        <translation>Ce sont les miennes</translation>
    </message>
    <message>
        <source>Your attempt is not in the class records yet, and will be tried again. $cause</source>
        <translation>Votre tentative n’est pas encore dans le suivi de la classe ; l’enregistrement sera retenté. $cause</translation>
    </message>
    <message>
        <source>Your attempt is now in the class records.</source>
        <translation>Votre tentative est maintenant dans le suivi de la classe.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>néant</translation>
    </message>
    <message>
        <source>$name: $measured, and the limit is $limit.</source>
        <translation>$name : $measured, pour une limite de $limit.</translation>
    </message>
    <message>
        <source>at $speed km/h</source>
        <translation>à $speed km/h</translation>
    </message>
    <message>
        <source>0 to $within m short of $place</source>
        <translation>de 0 à $within m avant le $place</translation>
    </message>
    <message>
        <source>no stop</source>
        <translation>pas d’arrêt</translation>
    </message>
    <message>
        <source>$distance m short</source>
        <translation>$distance m avant</translation>
    </message>
    <message>
        <source>The train comes to a stand $distance m short of the mark</source>
        <translation>Le train s’arrête $distance m avant le point d’arrêt</translation>
    </message>
    <message>
        <source>$distance m beyond</source>
        <translation>$distance m au-delà</translation>
    </message>
    <message>
        <source>The train comes to a stand $distance m beyond the mark</source>
        <translation>Le train s’arrête $distance m au-delà du point d’arrêt</translation>
    </message>
    <message>
        <source>The time ran out before this task was done: $task</source>
        <translation>Le temps s’est écoulé avant la fin de cette tâche : $task</translation>
    </message>
    <message>
        <source>This task was not done: $task</source>
        <translation>Cette tâche n’a pas été faite : $task</translation>
    </message>
    <message>
        <source>The train did not come to a stand at the mark</source>
        <translation>Le train ne s’est pas arrêté au point d’arrêt</translation>
    </message>
    <message>
        <source>$what. This happened $count times in a row.</source>
        <translation>$what. Cela s’est produit $count fois de suite.</translation>
    </message>
    <message>
        <source>$request. You let it wait for $seconds s.</source>
        <translation>$request. Vous avez attendu $seconds s.</translation>
    </message>
    <message>
        <source>met</source>
        <translation>respecté</translation>
    </message>
    <message>
        <source>not met</source>
        <translation>non respecté</translation>
    </message>
    <message>
        <source>not yet met</source>
        <translation>pas encore atteint</translation>
    </message>
    <message>
        <source>met after going back</source>
        <translation>respecté après un retour en arrière</translation>
    </message>
    <message>
        <source>Debrief: $title</source>
        <translation>Débriefing : $title</translation>
    </message>
    <message>
        <source>After $time min, at $place and $speed km/h</source>
        <translation>Après $time min, au $place, à $speed km/h</translation>
    </message>
    <message>
        <source>On the task side of the window, press “$button” under this mistake. It begins $seconds s earlier.</source>
        <translation>Dans le volet des tâches, appuyez sur « $button » sous cette erreur. Vous reprenez $seconds s plus tôt.</translation>
    </message>
    <message>
        <source>Leave exam mode first.</source>
        <translation>Quittez d’abord le mode examen.</translation>
    </message>
    <message>
        <source>All mistakes are listed once you end or give up.</source>
        <translation>Toutes les erreurs sont listées quand vous terminez ou abandonnez.</translation>
    </message>
    <message>
        <source>Trainee</source>
        <translation>Stagiaire</translation>
    </message>
    <message>
        <source>the automatic driver</source>
        <translation>le conducteur automatique</translation>
    </message>
    <message>
        <source>no name chosen</source>
        <translation>aucun nom choisi</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Exam</source>
        <translation>Examen</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Rewinds</source>
        <translation>Retours en arrière</translation>
    </message>
    <message>
        <source>Hints shown</source>
        <translation>Conseils affichés</translation>
    </message>
    <message>
        <source>Pauses</source>
        <translation>Pauses</translation>
    </message>
    <message>
        <source>Highest time factor</source>
        <translation>Vitesse de lecture max.</translation>
    </message>
    <message>
        <source>Changes by a trainer</source>
        <translation>Interventions du formateur</translation>
    </message>
    <message>
        <source>not done</source>
        <translation>non faite</translation>
    </message>
    <message>
        <source>done after $time min</source>
        <translation>faite après $time min</translation>
    </message>
    <message>
        <source>not applicable</source>
        <translation>sans objet</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>échec</translation>
    </message>
    <message>
        <source>Try again from just before</source>
        <translation>Reprendre juste avant</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Réussi</translation>
    </message>
    <message>
        <source>Practised, not passed</source>
        <translation>Entraînement, non validé</translation>
    </message>
    <message>
        <source>Not passed</source>
        <translation>Non réussi</translation>
    </message>
    <message>
        <source>Given up</source>
        <translation>Abandonné</translation>
    </message>
    <message>
        <source>Not finished</source>
        <translation>Non terminé</translation>
    </message>
    <message>
        <source>Mistakes</source>
        <translation>Erreurs</translation>
    </message>
    <message>
        <source>No mistake was seen.</source>
        <translation>Aucune erreur n’a été relevée.</translation>
    </message>
    <message>
        <source>taken back by going back in time</source>
        <translation>annulé par un retour en arrière</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>Ce qui s’est passé</translation>
    </message>
    <message>
        <source>What the rule asks</source>
        <translation>Ce que demande la règle</translation>
    </message>
    <message>
        <source>Next time</source>
        <translation>La prochaine fois</translation>
    </message>
    <message>
        <source>The view ahead at that moment</source>
        <translation>La vue de la voie à cet instant</translation>
    </message>
    <message>
        <source>The DMI at that moment</source>
        <translation>Le DMI à cet instant</translation>
    </message>
    <message>
        <source>This command repeats the drive from its beginning, also on another day:</source>
        <translation>Cette commande relance le même parcours depuis le début, même un autre jour :</translation>
    </message>
    <message>
        <source>Assessment</source>
        <translation>Évaluation</translation>
    </message>
    <message>
        <source>The assessment, tasks, calls and charts show the drive as it stood after going back.</source>
        <translation>L’évaluation, les tâches, les appels et les graphiques montrent le parcours tel qu’il est après le retour en arrière.</translation>
    </message>
    <message>
        <source>Point${#of an assessment}</source>
        <translation>Critère</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Mesuré</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Tâches</translation>
    </message>
    <message>
        <source>Calls</source>
        <translation>Appels</translation>
    </message>
    <message>
        <source>There was no call.</source>
        <translation>Il n’y a eu aucun appel.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>the train</source>
        <translation>le train</translation>
    </message>
    <message>
        <source>intervention</source>
        <translation>prise en charge</translation>
    </message>
    <message>
        <source>the on-board brakes</source>
        <translation>le bord freine</translation>
    </message>
    <message>
        <source>where to stop</source>
        <translation>où s’arrêter</translation>
    </message>
    <message>
        <source>place (km)</source>
        <translation>position (km)</translation>
    </message>
    <message>
        <source>time (s)</source>
        <translation>temps (s)</translation>
    </message>
    <message>
        <source>Other key moments</source>
        <translation>Autres moments clés</translation>
    </message>
    <message>
        <source>These are the harmonised European operating rules as we read them, not a railway's rule book.</source>
        <translation>Il s’agit des règles d’exploitation européennes harmonisées telles que nous les comprenons, et non du règlement d’une entreprise ferroviaire.</translation>
    </message>
    <message>
        <source>Made by etcs-dmi, a training and review tool for SRS 3.4.0. This page is not a certification, nor evidence of conformity or of competence for real operation.</source>
        <translation>Produit par etcs-dmi, outil de formation et d’analyse pour la SRS 3.4.0. Cette page n’est ni une certification, ni une preuve de conformité ou d’aptitude à l’exploitation réelle.</translation>
    </message>
    <message>
        <source>You got through, but only after going back on a mistake. To pass, drive it in one go.</source>
        <translation>Vous êtes allé au bout, mais en revenant en arrière après une erreur. Pour réussir, faites le parcours d’une traite.</translation>
    </message>
    <message>
        <source>This time you got through, but the first result stands. To pass, drive it in one go.</source>
        <translation>Cette fois, vous êtes allé au bout, mais le premier résultat compte. Pour réussir, faites le parcours d’une traite.</translation>
    </message>
    <message>
        <source>What you drive after the end is practice: the first result stands.</source>
        <translation>Ce que vous conduisez après la fin est un entraînement : le premier résultat compte.</translation>
    </message>
    <message>
        <source>The train did not move, so there was nothing to assess.</source>
        <translation>Le train n’a pas bougé : il n’y avait rien à évaluer.</translation>
    </message>
    <message>
        <source>You are above the permitted speed. Take the power off and brake (S).</source>
        <translation>Vous dépassez la vitesse autorisée. Coupez la traction et freinez (S).</translation>
    </message>
    <message>
        <source>Brake hard now (B), or the on-board will do it for you.</source>
        <translation>Freinez fort maintenant (B), sinon le bord le fera pour vous.</translation>
    </message>
    <message>
        <source>The on-board is braking. Move the lever to Brake (B) too.</source>
        <translation>Le bord freine. Mettez vous aussi le manipulateur sur Frein (B).</translation>
    </message>
    <message>
        <source>Acknowledge: press the symbol in the flashing frame, or Space.</source>
        <translation>Acquittez : appuyez sur le symbole dans le cadre clignotant, ou sur Espace.</translation>
    </message>
    <message>
        <source>Press the flashing brake symbol to release the brake.</source>
        <translation>Appuyez sur le symbole de frein clignotant pour desserrer le frein.</translation>
    </message>
    <message>
        <source>Read the text in the flashing frame, and press it to acknowledge.</source>
        <translation>Lisez le message dans le cadre clignotant, et appuyez dessus pour l’acquitter.</translation>
    </message>
    <message>
        <source>Type any driver ID, and press the input field to accept it.</source>
        <translation>Tapez un ID conducteur quelconque, puis appuyez sur le champ de saisie pour l’accepter.</translation>
    </message>
    <message>
        <source>Choose the level, and press the input field to accept it.</source>
        <translation>Choisissez le niveau, puis appuyez sur le champ de saisie pour l’accepter.</translation>
    </message>
    <message>
        <source>Compare each field with the train's sheet, type what differs, and press the field to accept it. Then press Yes under “entry complete?”.</source>
        <translation>Comparez chaque champ à la fiche train, tapez ce qui diffère, et appuyez sur le champ pour l’accepter. Appuyez ensuite sur Oui sous « Saisie des données train terminée ? ».</translation>
    </message>
    <message>
        <source>If all values are those of the train's sheet, choose Yes, and press the input field to accept it.</source>
        <translation>Si toutes les valeurs sont celles de la fiche train, choisissez Oui, puis appuyez sur le champ de saisie pour l’accepter.</translation>
    </message>
    <message>
        <source>Type the number on the train's sheet, and press the input field to accept it.</source>
        <translation>Tapez le numéro de train inscrit sur la fiche, puis appuyez sur le champ de saisie pour l’accepter.</translation>
    </message>
    <message>
        <source>The signaller has an instruction for you. Answer “Ready” on the phone.</source>
        <translation>L’aiguilleur a une instruction pour vous. Répondez « Prêt » au téléphone.</translation>
    </message>
    <message>
        <source>Is the instruction for your train, and for the marker ahead? If not, press “Query”. If it is, fill in the form and press “Read back”.</source>
        <translation>L’instruction vise-t-elle votre train et le repère devant vous ? Si non, appuyez sur « Contester ». Si oui, remplissez le formulaire et appuyez sur « Collationner ».</translation>
    </message>
    <message>
        <source>The pointer is yellow: start braking (S), and keep it under the hook as the hook falls.</source>
        <translation>L’aiguille est jaune : commencez à freiner (S), et gardez-la sous le crochet qui descend.</translation>
    </message>
    <message>
        <source>The pointer is yellow, and the cruise control does not brake for that. Switch it off (V), and brake (S).</source>
        <translation>L’aiguille est jaune, et le régulateur ne freine pas pour cela. Coupez-le (V), et freinez (S).</translation>
    </message>
    <message>
        <source>The cruise control limits your speed: E raises it, Q lowers it, and V switches it off.</source>
        <translation>Le régulateur limite votre vitesse : E l’augmente, Q la réduit, et V le coupe.</translation>
    </message>
    <message>
        <source>Do not acknowledge yet: the signaller comes first.</source>
        <translation>N’acquittez pas encore : l’aiguilleur d’abord.</translation>
    </message>
    <message>
        <source>Take the power off.</source>
        <translation>Coupez la traction.</translation>
    </message>
    <message>
        <source>After an emergency stop the lever must leave Power first.</source>
        <translation>Après un arrêt d’urgence, le manipulateur doit d’abord quitter Traction.</translation>
    </message>
    <message>
        <source>The pantograph is lowered.</source>
        <translation>Le pantographe est baissé.</translation>
    </message>
    <message>
        <source>There is no power until you raise it (P).</source>
        <translation>Pas de traction tant que vous ne le relevez pas (P).</translation>
    </message>
    <message>
        <source>The main switch is open.</source>
        <translation>Le disjoncteur est ouvert.</translation>
    </message>
    <message>
        <source>There is no power until you close it (M).</source>
        <translation>Pas de traction tant que vous ne le fermez pas (M).</translation>
    </message>
    <message>
        <source>The signaller has an instruction for you. Stop the train (B) before you take it down.</source>
        <translation>L’aiguilleur a une instruction pour vous. Arrêtez le train (B) avant de la noter.</translation>
    </message>
    <message>
        <source>Is the instruction for your train? If not, press “Query”. If it is, fill in the form and press “Read back”.</source>
        <translation>L’instruction vise-t-elle votre train ? Si non, appuyez sur « Contester ». Si oui, remplissez le formulaire et appuyez sur « Collationner ».</translation>
    </message>
    <message>
        <source>Acknowledge: hold the symbol in the flashing frame, or Space, for 2 s, and then let go.</source>
        <translation>Acquittez : maintenez 2 s le symbole dans le cadre clignotant, ou Espace, puis relâchez.</translation>
    </message>
    <message>
        <source>The train is tripped. Keep the lever at Brake, and wait until it stands.</source>
        <translation>Le train a subi un Train Trip. Laissez le manipulateur sur Frein, et attendez l’arrêt.</translation>
    </message>
    <message>
        <source>The hour glass shows that the on-board is waiting for the RBC.</source>
        <translation>Le sablier indique que le bord attend le RBC.</translation>
    </message>
    <message>
        <source>Choose Forward (F) before you apply power (W).</source>
        <translation>Choisissez Avant (F) avant de tractionner (W).</translation>
    </message>
    <message>
        <source>The lesson's time of $minutes min has run out.</source>
        <translation>Les $minutes min de la leçon sont écoulées.</translation>
    </message>
    <message>
        <source>The automatic driver was switched on</source>
        <translation>Le conducteur automatique a été mis en service</translation>
    </message>
    <message>
        <source>You have not touched a control.</source>
        <translation>Vous n’avez touché à aucune commande.</translation>
    </message>
    <message>
        <source>Shunting was selected without cause</source>
        <translation>Le mode Manœuvre a été sélectionné sans raison</translation>
    </message>
    <message>
        <source>Non-Leading was selected without cause</source>
        <translation>Le mode Non en tête a été sélectionné sans raison</translation>
    </message>
    <message>
        <source>Maintain Shunting was selected without cause</source>
        <translation>« Maintenir manœuvre » a été sélectionné sans raison</translation>
    </message>
    <message>
        <source>The on-board was isolated</source>
        <translation>Le bord a été isolé</translation>
    </message>
    <message>
        <source>The on-board was switched off</source>
        <translation>Le bord a été mis hors tension</translation>
    </message>
    <message>
        <source>The mode or level is to be acknowledged</source>
        <translation>Le mode ou le niveau est à acquitter</translation>
    </message>
    <message>
        <source>The brake release is to be acknowledged</source>
        <translation>Le desserrage du frein est à acquitter</translation>
    </message>
    <message>
        <source>The text is to be acknowledged</source>
        <translation>Le message est à acquitter</translation>
    </message>
    <message>
        <source>The on-board commands the brake</source>
        <translation>Le bord commande le freinage</translation>
    </message>
    <message>
        <source>The train comes to a stand</source>
        <translation>Le train s’arrête</translation>
    </message>
    <message>
        <source>$excess km/h above the release speed of $allowed km/h</source>
        <translation>$excess km/h au-dessus de la vitesse de libération de $allowed km/h</translation>
    </message>
    <message>
        <source>$excess km/h above the permitted speed of $allowed km/h</source>
        <translation>$excess km/h au-dessus de la vitesse autorisée de $allowed km/h</translation>
    </message>
    <message>
        <source>another program has locked the file</source>
        <translation>un autre programme a verrouillé le fichier</translation>
    </message>
    <message>
        <source>the file or its folder is read-only</source>
        <translation>le fichier ou son dossier est en lecture seule</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>le disque est plein</translation>
    </message>
    <message>
        <source>the file cannot be opened</source>
        <translation>le fichier ne peut pas être ouvert</translation>
    </message>
    <message>
        <source>the disk is full or has a fault</source>
        <translation>le disque est plein ou défectueux</translation>
    </message>
    <message>
        <source>it is damaged</source>
        <translation>il est endommagé</translation>
    </message>
    <message>
        <source>it is not a database</source>
        <translation>ce n’est pas une base de données</translation>
    </message>
    <message>
        <source>it is another program's database</source>
        <translation>c’est la base de données d’un autre programme</translation>
    </message>
    <message>
        <source>an attempt in it is damaged: $cause</source>
        <translation>une de ses tentatives est endommagée : $cause</translation>
    </message>
    <message>
        <source>$path: $cause, and it cannot be set aside ($error)</source>
        <translation>$path : $cause, et il ne peut pas être mis de côté ($error)</translation>
    </message>
    <message>
        <source>The file of the class records cannot be used: $cause. It has been set aside as $path. Attempts rescued from it: $number.</source>
        <translation>Le fichier du suivi de la classe est inutilisable : $cause. Il a été mis de côté sous $path. Tentatives récupérées : $number.</translation>
    </message>
    <message>
        <source>Practised</source>
        <translation>Entraînement</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Échec</translation>
    </message>
    <message>
        <source>You asked to go on after the trip without Instruction 2.</source>
        <translation>Vous avez demandé à repartir après le Train Trip sans l’instruction 2.</translation>
    </message>
    <message>
        <source>You set off after the trip without an instruction.</source>
        <translation>Vous êtes reparti après le Train Trip sans instruction.</translation>
    </message>
    <message>
        <source>You acknowledged Staff Responsible without an authority.</source>
        <translation>Vous avez acquitté Responsabilité agent sans y être autorisé.</translation>
    </message>
    <message>
        <source>You selected Override, but your instruction is not for this place.</source>
        <translation>Vous avez sélectionné Franchir, mais votre instruction ne vaut pas pour cet endroit.</translation>
    </message>
    <message>
        <source>You selected Override without Instruction 1 or 7.</source>
        <translation>Vous avez sélectionné Franchir sans l’instruction 1 ou 7.</translation>
    </message>
    <message>
        <source>You passed the end of your authority, and were tripped.</source>
        <translation>Vous avez franchi votre fin d’autorisation, et subi un Train Trip.</translation>
    </message>
    <message>
        <source>You passed the open crossing at $place without Instruction 8.</source>
        <translation>Vous avez franchi le passage à niveau ouvert du $place sans l’instruction 8.</translation>
    </message>
    <message>
        <source>You passed $marker, which no instruction named.</source>
        <translation>Vous avez franchi $marker, qu’aucune instruction ne désignait.</translation>
    </message>
    <message>
        <source>You took an instruction down at $speed km/h.</source>
        <translation>Vous avez noté une instruction en roulant à $speed km/h.</translation>
    </message>
    <message>
        <source>You accepted an instruction that was not yours. It said “$box: $wrong”.</source>
        <translation>Vous avez accepté une instruction qui n’était pas pour vous. Elle indiquait « $box : $wrong ».</translation>
    </message>
    <message>
        <source>You ran on while the signaller had an instruction for you.</source>
        <translation>Vous avez continué alors que l’aiguilleur avait une instruction pour vous.</translation>
    </message>
    <message>
        <source>You moved while Instruction 3 held you.</source>
        <translation>Vous avez bougé alors que l’instruction 3 vous retenait.</translation>
    </message>
    <message>
        <source>You entered $entered, and your train is $wanted.</source>
        <translation>Vous avez saisi $entered, alors que votre train est le $wanted.</translation>
    </message>
    <message>
        <source>$name: you validated $entered, and the sheet says $wanted.</source>
        <translation>$name : vous avez validé $entered, alors que la fiche train indique $wanted.</translation>
    </message>
    <message>
        <source>You did not tell the signaller: “$report”</source>
        <translation>Vous n’avez pas signalé à l’aiguilleur : « $report »</translation>
    </message>
    <message>
        <source>The level did not change at $place, and you ran on.</source>
        <translation>Le niveau n’a pas changé au $place, et vous avez continué.</translation>
    </message>
    <message>
        <source>You ran at $speed km/h where Instruction $number allowed $limit km/h.</source>
        <translation>Vous avez roulé à $speed km/h là où l’instruction $number permettait $limit km/h.</translation>
    </message>
    <message>
        <source>You ran at $speed km/h where a board allowed $limit km/h.</source>
        <translation>Vous avez roulé à $speed km/h là où un tableau permettait $limit km/h.</translation>
    </message>
    <message>
        <source>At $speed km/h you needed $needed m to stop, and could see $sight m.</source>
        <translation>À $speed km/h, il vous fallait $needed m pour vous arrêter, et vous ne voyiez qu’à $sight m.</translation>
    </message>
    <message>
        <source>You confirmed, but the track was not free up to the next marker.</source>
        <translation>Vous avez confirmé, mais la voie n’était pas libre jusqu’au prochain repère.</translation>
    </message>
    <message>
        <source>You confirmed $distance m of track, and could see $sight m.</source>
        <translation>Vous avez confirmé $distance m de voie libre, et vous ne voyiez qu’à $sight m.</translation>
    </message>
    <message>
        <source>The on-board stopped the train, and you did not brake.</source>
        <translation>Le bord a arrêté le train, et vous n’avez pas freiné.</translation>
    </message>
    <message>
        <source>You acknowledged the trip, and left the train unbraked.</source>
        <translation>Vous avez acquitté le Train Trip en laissant le train sans frein.</translation>
    </message>
    <message>
        <source>You released the brake without securing the train.</source>
        <translation>Vous avez fait desserrer le frein sans immobiliser le train.</translation>
    </message>
    <message>
        <source>The pantograph was raised where it had to be down.</source>
        <translation>Le pantographe était levé là où il devait être baissé.</translation>
    </message>
    <message>
        <source>The main switch was closed where it had to be open.</source>
        <translation>Le disjoncteur était fermé là où il devait être ouvert.</translation>
    </message>
    <message>
        <source>The air intakes were open where they had to be closed.</source>
        <translation>Les volets d’air étaient ouverts là où ils devaient être fermés.</translation>
    </message>
    <message>
        <source>You did not sound the horn at $place.</source>
        <translation>Vous n’avez pas sifflé au $place.</translation>
    </message>
    <message>
        <source>You stopped in a non-stopping area.</source>
        <translation>Vous vous êtes arrêté dans une zone de non-arrêt.</translation>
    </message>
    <message>
        <source>You stood in the tunnel, and not wholly in its safe area.</source>
        <translation>Vous étiez arrêté dans le tunnel, sans être entièrement dans sa zone d’arrêt.</translation>
    </message>
    <message>
        <source>Rule $number: $title</source>
        <translation>Règle $number : $title</translation>
    </message>
    <message>
        <source>Stop markers</source>
        <translation>Repères d’arrêt</translation>
    </message>
    <message>
        <source>Without a movement authority you stop at every stop marker, unless Instruction 1 or 7 names it.</source>
        <translation>Sans autorisation de mouvement, vous vous arrêtez à chaque repère d’arrêt, sauf si l’instruction 1 ou 7 le désigne.</translation>
    </message>
    <message>
        <source>Stop before the marker and call the signaller. Compare its name with the instruction on your desk.</source>
        <translation>Arrêtez-vous avant le repère et appelez l’aiguilleur. Comparez le nom du repère à l’instruction sur votre pupitre.</translation>
    </message>
    <message>
        <source>End of authority</source>
        <translation>Fin d’autorisation</translation>
    </message>
    <message>
        <source>You stop before the end of your authority. Below the release speed the on-board leaves that to you.</source>
        <translation>Vous vous arrêtez avant votre fin d’autorisation. Sous la vitesse de libération, le bord vous en laisse le soin.</translation>
    </message>
    <message>
        <source>Brake early, creep for the last 100 m, and stop with the signal or marker still in view.</source>
        <translation>Freinez tôt, roulez au pas sur les 100 derniers mètres, et arrêtez-vous en voyant encore le signal ou le repère.</translation>
    </message>
    <message>
        <source>Speed boards</source>
        <translation>Tableaux de vitesse</translation>
    </message>
    <message>
        <source>Boards by the line bind you too. Where a board and the display differ, the lower speed holds.</source>
        <translation>Les tableaux le long de la voie s’imposent aussi à vous. Si un tableau et l’écran diffèrent, la vitesse la plus basse s’applique.</translation>
    </message>
    <message>
        <source>Keep looking out. Brake for the board, and report it if the display does not show the restriction.</source>
        <translation>Observez toujours la voie. Freinez pour le tableau, et avisez l’aiguilleur si l’écran n’affiche pas la limitation.</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Numéro de train</translation>
    </message>
    <message>
        <source>You enter the running number of your train, as the signaller knows you by it.</source>
        <translation>Vous saisissez le numéro de votre train, car c’est par lui que l’aiguilleur vous connaît.</translation>
    </message>
    <message>
        <source>Read the number from the train's sheet. Correct it in the Main window before you select Start.</source>
        <translation>Lisez le numéro sur la fiche train. Corrigez-le dans la fenêtre Menu avant de sélectionner Démarrer.</translation>
    </message>
    <message>
        <source>When shunting is refused, or the request fails, you tell the signaller.</source>
        <translation>Si le mode Manœuvre est refusé, ou si la demande échoue, vous avisez l’aiguilleur.</translation>
    </message>
    <message>
        <source>Stay at a stand, and call before you try anything else.</source>
        <translation>Restez à l’arrêt, et appelez avant toute autre tentative.</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Données train</translation>
    </message>
    <message>
        <source>The data that you validate must describe your train. The braking curves are built on them.</source>
        <translation>Les données que vous validez doivent décrire votre train. Les courbes de freinage en dépendent.</translation>
    </message>
    <message>
        <source>Compare each field with the train's sheet, also those that the on-board proposes.</source>
        <translation>Comparez chaque champ à la fiche train, même ceux que le bord propose.</translation>
    </message>
    <message>
        <source>Authority for Staff Responsible</source>
        <translation>Autorisation de partir en Responsabilité agent</translation>
    </message>
    <message>
        <source>You need an authority before you acknowledge Staff Responsible: a signal at proceed, or Instruction 7.</source>
        <translation>Avant d’acquitter Responsabilité agent, il vous faut une autorisation : un signal ouvert, ou l’instruction 7.</translation>
    </message>
    <message>
        <source>Leave the symbol flashing. Call the signaller, take down Instruction 7, and acknowledge only then.</source>
        <translation>Laissez le symbole clignoter. Appelez l’aiguilleur, notez l’instruction 7, et acquittez seulement ensuite.</translation>
    </message>
    <message>
        <source>Track ahead free</source>
        <translation>Voie libre en aval</translation>
    </message>
    <message>
        <source>You confirm only if you can see that the track is free up to the next signal or marker.</source>
        <translation>Vous ne confirmez que si vous voyez la voie libre jusqu’au prochain signal ou repère.</translation>
    </message>
    <message>
        <source>Draw up until you see the marker and all the track before it. If in doubt, do not confirm.</source>
        <translation>Avancez jusqu’à voir le repère et toute la voie qui le précède. Dans le doute, ne confirmez pas.</translation>
    </message>
    <message>
        <source>The pantograph is lowered before such a section, and stays down until the section ends.</source>
        <translation>Le pantographe est baissé avant une telle section, et le reste jusqu’à la fin de celle-ci.</translation>
    </message>
    <message>
        <source>Lower it (P) as soon as the symbol or the board tells you, and coast through.</source>
        <translation>Baissez-le (P) dès que le symbole ou la pancarte le demande, et passez sur l’erre.</translation>
    </message>
    <message>
        <source>The main switch is opened before a neutral section, and stays open until the section ends.</source>
        <translation>Le disjoncteur est ouvert avant une section de séparation, et le reste jusqu’à la fin de celle-ci.</translation>
    </message>
    <message>
        <source>Open it (M) as soon as the symbol or the board tells you, and coast through.</source>
        <translation>Ouvrez-le (M) dès que le symbole ou la pancarte le demande, et passez sur l’erre.</translation>
    </message>
    <message>
        <source>Non-stopping area</source>
        <translation>Zone de non-arrêt</translation>
    </message>
    <message>
        <source>You avoid stopping in such an area, because help is hard to bring there.</source>
        <translation>Vous évitez de vous arrêter dans une telle zone, car les secours y accèdent mal.</translation>
    </message>
    <message>
        <source>Stop before the area, or run through it and stop once the whole train is clear.</source>
        <translation>Arrêtez-vous avant la zone, ou traversez-la et arrêtez-vous quand tout le train l’a dégagée.</translation>
    </message>
    <message>
        <source>Air intakes</source>
        <translation>Volets d’air</translation>
    </message>
    <message>
        <source>The air intakes are closed before such a section, and stay closed in it.</source>
        <translation>Les volets d’air sont fermés avant une telle section, et y restent fermés.</translation>
    </message>
    <message>
        <source>Close them as soon as the symbol appears, and open them when the next symbol allows it.</source>
        <translation>Fermez-les dès que le symbole apparaît, et rouvrez-les quand le symbole suivant le permet.</translation>
    </message>
    <message>
        <source>You sound the horn where the symbol, a board or an instruction calls for it.</source>
        <translation>Vous sifflez là où le symbole, une pancarte ou une instruction le prescrit.</translation>
    </message>
    <message>
        <source>Hold the horn (H) for a second or two as soon as you are told to.</source>
        <translation>Sifflez (H) une ou deux secondes dès que vous en recevez l’ordre.</translation>
    </message>
    <message>
        <source>If you select Slippery rail of your own accord, you tell the signaller.</source>
        <translation>Si vous sélectionnez Rail glissant de votre propre initiative, vous avisez l’aiguilleur.</translation>
    </message>
    <message>
        <source>Call as soon as you can, so that other trains are warned.</source>
        <translation>Appelez dès que possible, pour que les autres trains soient avisés.</translation>
    </message>
    <message>
        <source>Order to stay at a stand</source>
        <translation>Ordre de rester à l’arrêt</translation>
    </message>
    <message>
        <source>Instruction 3 holds you whatever the display allows, until Instruction 4, 1, 2 or 7 lifts it.</source>
        <translation>L’instruction 3 vous retient, quoi que permette l’écran, jusqu’à ce que l’instruction 4, 1, 2 ou 7 la lève.</translation>
    </message>
    <message>
        <source>Keep the brake on while the instruction lies on your desk.</source>
        <translation>Gardez le frein serré tant que l’instruction est sur votre pupitre.</translation>
    </message>
    <message>
        <source>Safe area</source>
        <translation>Zone d’arrêt en tunnel</translation>
    </message>
    <message>
        <source>If you must stop in a tunnel, you stop with the whole train in a safe area.</source>
        <translation>Si vous devez vous arrêter en tunnel, tout le train doit se trouver dans une zone d’arrêt.</translation>
    </message>
    <message>
        <source>Press the tunnel symbol to see the distance to the area, and allow for the length of your train.</source>
        <translation>Appuyez sur le symbole du tunnel pour voir la distance de la zone, et tenez compte de la longueur de votre train.</translation>
    </message>
    <message>
        <source>Once you have reversed and come to a stand, you report to the signaller.</source>
        <translation>Une fois arrêté après une marche arrière, vous avisez l’aiguilleur.</translation>
    </message>
    <message>
        <source>Call before you close the desk.</source>
        <translation>Appelez avant de fermer le pupitre.</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Dérive du train</translation>
    </message>
    <message>
        <source>You secure the train before you acknowledge, or it will roll again.</source>
        <translation>Vous immobilisez le train avant d’acquitter, sinon il repart en dérive.</translation>
    </message>
    <message>
        <source>Move the lever to Brake (B) first, and then press the flashing brake symbol.</source>
        <translation>Mettez d’abord le manipulateur sur Frein (B), puis appuyez sur le symbole de frein clignotant.</translation>
    </message>
    <message>
        <source>You stop with the service brake, and tell the signaller.</source>
        <translation>Vous vous arrêtez au frein de service, et avisez l’aiguilleur.</translation>
    </message>
    <message>
        <source>Do not run on to the place that does not fit your train. Stop, call, and do as you are told.</source>
        <translation>N’avancez pas jusqu’à l’endroit inadapté à votre train. Arrêtez-vous, appelez, et suivez les ordres.</translation>
    </message>
    <message>
        <source>Authority for Override</source>
        <translation>Autorisation de franchissement</translation>
    </message>
    <message>
        <source>Only the signaller can let you pass an end of authority, with Instruction 1 or 7.</source>
        <translation>Seul l’aiguilleur peut vous autoriser à franchir une fin d’autorisation, par l’instruction 1 ou 7.</translation>
    </message>
    <message>
        <source>Stay at a stand and call. Select Override only once you have read the instruction back.</source>
        <translation>Restez à l’arrêt et appelez. Ne sélectionnez Franchir qu’après avoir collationné l’instruction.</translation>
    </message>
    <message>
        <source>The unexpected at the start</source>
        <translation>Imprévus au départ</translation>
    </message>
    <message>
        <source>If your train is rejected, or Shunting is offered in place of an authority, you tell the signaller.</source>
        <translation>Si votre train est rejeté, ou si Manœuvre est proposé au lieu d’une autorisation, vous avisez l’aiguilleur.</translation>
    </message>
    <message>
        <source>Call first. Acknowledge only what the signaller has confirmed.</source>
        <translation>Appelez d’abord. N’acquittez que ce que l’aiguilleur a confirmé.</translation>
    </message>
    <message>
        <source>Authority after a trip</source>
        <translation>Autorisation après un Train Trip</translation>
    </message>
    <message>
        <source>After a trip you assume a danger. You go on only with the signaller's Instruction 2.</source>
        <translation>Après un Train Trip, vous considérez qu’il y a un danger. Vous ne repartez qu’avec l’instruction 2 de l’aiguilleur.</translation>
    </message>
    <message>
        <source>Acknowledge the trip, keep the brake on, and call. Select Start once you have read the instruction back.</source>
        <translation>Acquittez le Train Trip, gardez le frein serré, et appelez. Sélectionnez Démarrer après avoir collationné l’instruction.</translation>
    </message>
    <message>
        <source>You tell the signaller of a trackside malfunction, also if the train is not braked.</source>
        <translation>Vous signalez un dérangement au sol à l’aiguilleur, même si le train n’est pas freiné.</translation>
    </message>
    <message>
        <source>Read each text as it appears, and call at once.</source>
        <translation>Lisez chaque message dès qu’il apparaît, et appelez aussitôt.</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Passage à niveau non protégé</translation>
    </message>
    <message>
        <source>You pass a faulty level crossing only when you have been authorised, with Instruction 8.</source>
        <translation>Vous ne franchissez un passage à niveau en dérangement que si l’instruction 8 vous y autorise.</translation>
    </message>
    <message>
        <source>Stop before the crossing and call. Then sound the horn, and pass it if it is clear.</source>
        <translation>Arrêtez-vous avant le passage à niveau et appelez. Sifflez ensuite, et franchissez-le s’il est dégagé.</translation>
    </message>
    <message>
        <source>You tell the signaller of a balise read error, also if a new authority comes.</source>
        <translation>Vous signalez une erreur de lecture de balise à l’aiguilleur, même si une nouvelle autorisation arrive.</translation>
    </message>
    <message>
        <source>Call once the train stands, before you set off again.</source>
        <translation>Appelez une fois le train arrêté, avant de repartir.</translation>
    </message>
    <message>
        <source>Failed level transition</source>
        <translation>Échec d’une transition de niveau</translation>
    </message>
    <message>
        <source>If the level does not change at the board, you tell the signaller, and change it by hand at a stand.</source>
        <translation>Si le niveau ne change pas à la pancarte, vous avisez l’aiguilleur, et le changez vous-même à l’arrêt.</translation>
    </message>
    <message>
        <source>Look at the level symbol as you pass each level board.</source>
        <translation>Regardez le symbole de niveau au passage de chaque pancarte de niveau.</translation>
    </message>
    <message>
        <source>You tell the signaller of a communication error, also if a new authority comes.</source>
        <translation>Vous signalez une erreur de communication à l’aiguilleur, même si une nouvelle autorisation arrive.</translation>
    </message>
    <message>
        <source>Radio failure</source>
        <translation>Panne radio</translation>
    </message>
    <message>
        <source>You check the level and the radio data. If there is still no connection, you tell the signaller.</source>
        <translation>Vous vérifiez le niveau et les données radio. S’il n’y a toujours pas de liaison, vous avisez l’aiguilleur.</translation>
    </message>
    <message>
        <source>Do not wait for the radio for long. Check the data, and call.</source>
        <translation>N’attendez pas longtemps la radio. Vérifiez les données, et appelez.</translation>
    </message>
    <message>
        <source>System failure</source>
        <translation>Défaillance du système</translation>
    </message>
    <message>
        <source>You report a failure of the on-board, and go on only when the signaller allows it.</source>
        <translation>Vous signalez toute panne du bord, et ne repartez que si l’aiguilleur l’autorise.</translation>
    </message>
    <message>
        <source>Call, also if the on-board works again after you have switched it off and on.</source>
        <translation>Appelez, même si le bord fonctionne de nouveau après avoir été éteint et rallumé.</translation>
    </message>
    <message>
        <source>Running on sight</source>
        <translation>Marche à vue</translation>
    </message>
    <message>
        <source>On sight you must be able to stop within the track that you see to be free.</source>
        <translation>En marche à vue, vous devez pouvoir vous arrêter sur la partie de voie que vous voyez libre.</translation>
    </message>
    <message>
        <source>The display gives the highest speed, not a safe one. Slow down in fog, and brake as soon as you see something.</source>
        <translation>L’écran donne la vitesse maximale, pas une vitesse sûre. Ralentissez dans le brouillard, et freinez dès que vous voyez quelque chose.</translation>
    </message>
    <message>
        <source>Collision</source>
        <translation>Collision</translation>
    </message>
    <message>
        <source>You stop short of any vehicle or obstacle. The on-board knows nothing of them.</source>
        <translation>Vous vous arrêtez avant tout véhicule ou obstacle. Le bord n’en sait rien.</translation>
    </message>
    <message>
        <source>Look out of the window, and keep to a speed from which you can stop in what you see.</source>
        <translation>Observez la voie, et gardez une vitesse qui permet de vous arrêter sur la distance visible.</translation>
    </message>
    <message>
        <source>Supporting the brake</source>
        <translation>Confirmation du freinage</translation>
    </message>
    <message>
        <source>When the on-board stops your train, you brake too. Its own brake is released at the stand.</source>
        <translation>Quand le bord arrête votre train, vous freinez aussi. Son propre frein se desserre à l’arrêt.</translation>
    </message>
    <message>
        <source>Move the lever to Brake (B) as soon as the brake symbol appears, and leave it there.</source>
        <translation>Mettez le manipulateur sur Frein (B) dès que le symbole de frein apparaît, et laissez-le ainsi.</translation>
    </message>
    <message>
        <source>Answering the signaller</source>
        <translation>Répondre à l’aiguilleur</translation>
    </message>
    <message>
        <source>A call about safety comes before all else. The instruction may concern the track just ahead.</source>
        <translation>Un appel de sécurité passe avant tout. L’instruction peut concerner la voie juste devant vous.</translation>
    </message>
    <message>
        <source>Stop at the first place where you may, and take the instruction down.</source>
        <translation>Arrêtez-vous au premier endroit où vous le pouvez, et notez l’instruction.</translation>
    </message>
    <message>
        <source>Speed of an instruction</source>
        <translation>Vitesse d’une instruction</translation>
    </message>
    <message>
        <source>An instruction ranks above the display, and the lowest speed holds. The on-board does not supervise it.</source>
        <translation>Une instruction prime sur l’écran, et la vitesse la plus basse s’applique. Le bord ne la contrôle pas.</translation>
    </message>
    <message>
        <source>Keep the instruction in view, and its speed until the whole train has left the stretch.</source>
        <translation>Gardez l’instruction sous les yeux, et respectez sa vitesse jusqu’à ce que tout le train ait dégagé la zone.</translation>
    </message>
    <message>
        <source>Checking an instruction</source>
        <translation>Vérification d’une instruction</translation>
    </message>
    <message>
        <source>Before you accept an instruction, you check that it is for your train and your place.</source>
        <translation>Avant d’accepter une instruction, vous vérifiez qu’elle vise votre train et votre position.</translation>
    </message>
    <message>
        <source>Compare the number with the train's sheet, and the marker with the one ahead. Query any difference.</source>
        <translation>Comparez le numéro à la fiche train, et le repère à celui qui est devant vous. Contestez toute différence.</translation>
    </message>
    <message>
        <source>Writing at a stand</source>
        <translation>Noter à l’arrêt</translation>
    </message>
    <message>
        <source>You take an instruction down at a stand, so that your eyes can leave the line.</source>
        <translation>Vous notez une instruction à l’arrêt, pour pouvoir quitter la voie des yeux.</translation>
    </message>
    <message>
        <source>Stop first. The signaller waits for you.</source>
        <translation>Arrêtez-vous d’abord. L’aiguilleur vous attend.</translation>
    </message>
    <message>
        <source>Overspeed</source>
        <translation>Survitesse</translation>
    </message>
    <message>
        <source>You keep to the permitted speed that the display shows.</source>
        <translation>Vous respectez la vitesse autorisée affichée à l’écran.</translation>
    </message>
    <message>
        <source>Stay a little under the hook, and begin to brake as soon as the pointer turns yellow.</source>
        <translation>Restez un peu sous le crochet, et commencez à freiner dès que l’aiguille passe au jaune.</translation>
    </message>
    <message>
        <source>Brake interventions</source>
        <translation>Prises en charge</translation>
    </message>
    <message>
        <source>You act on what the display shows, so that the on-board need not brake for you.</source>
        <translation>Vous agissez selon l’écran, pour que le bord n’ait pas à freiner à votre place.</translation>
    </message>
    <message>
        <source>Take the first sound or change of colour as your cue. Do not wait for the warning.</source>
        <translation>Réagissez au premier son ou changement de couleur. N’attendez pas l’avertissement.</translation>
    </message>
    <message>
        <source>Time to acknowledge</source>
        <translation>Délai d’acquittement</translation>
    </message>
    <message>
        <source>You acknowledge promptly what the display asks you to.</source>
        <translation>Vous acquittez sans tarder ce que l’écran demande.</translation>
    </message>
    <message>
        <source>At the sound, look for the flashing frame, read what it says, and press it or Space.</source>
        <translation>Au signal sonore, cherchez le cadre clignotant, lisez-le, et appuyez dessus ou sur Espace.</translation>
    </message>
    <message>
        <source>Stopping accuracy</source>
        <translation>Précision de l’arrêt</translation>
    </message>
    <message>
        <source>You draw up close to the place where you must stop, but not beyond it.</source>
        <translation>Vous avancez tout près du point où vous devez vous arrêter, sans le dépasser.</translation>
    </message>
    <message>
        <source>Slow down to a walking pace first. If you stand short, draw up.</source>
        <translation>Ralentissez d’abord au pas. Si vous vous êtes arrêté trop tôt, avancez.</translation>
    </message>
    <message>
        <source>Wrong actions</source>
        <translation>Actions erronées</translation>
    </message>
    <message>
        <source>You do nothing that the situation does not call for.</source>
        <translation>Vous ne faites rien que la situation ne demande.</translation>
    </message>
    <message>
        <source>Read the briefing again, and look at what the display showed at that moment.</source>
        <translation>Relisez les consignes, et regardez ce que l’écran affichait à cet instant.</translation>
    </message>
    <message>
        <source>Task not done</source>
        <translation>Tâche non faite</translation>
    </message>
    <message>
        <source>A lesson is passed only when each of its tasks was seen to be done.</source>
        <translation>Une leçon n’est réussie que si chacune de ses tâches a bien été faite.</translation>
    </message>
    <message>
        <source>Do the tasks in their order, with the hints on. “Show me” lets you watch them being done.</source>
        <translation>Faites les tâches dans l’ordre, avec les conseils. « Démo » vous les montre.</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Catégorie de train</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Pourcentage de freinage</translation>
    </message>
    <message>
        <source>Maximum speed</source>
        <translation>Vitesse maximale</translation>
    </message>
    <message>
        <source>Axle load category</source>
        <translation>Charge à l’essieu</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Étanche à l’air</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Gabarit</translation>
    </message>
</context>
</TS>
