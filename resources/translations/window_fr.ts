<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made. No railway has approved this wording. -->
<TS version="2.1" language="fr_FR">
<context>
    <name></name>
    <message>
        <source>The last run ended unexpectedly. It was recorded up to its last second.</source>
        <translation>Le dernier parcours s’est terminé de façon inattendue. Il est enregistré jusqu’à sa dernière seconde.</translation>
    </message>
    <message>
        <source>Open it</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Level border</source>
        <translation>Frontière de niveau</translation>
    </message>
    <message>
        <source>RBC border</source>
        <translation>Frontière de RBC</translation>
    </message>
    <message>
        <source>Radio hole</source>
        <translation>Trou radio</translation>
    </message>
    <message>
        <source>Braking must begin</source>
        <translation>Début du freinage</translation>
    </message>
    <message>
        <source>LoA at $speed km/h</source>
        <translation>LoA à $speed km/h</translation>
    </message>
    <message>
        <source>EoA and SvL</source>
        <translation>EoA et SvL</translation>
    </message>
    <message>
        <source>$border to $beyond</source>
        <translation>$border vers $beyond</translation>
    </message>
    <message>
        <source>Announced radio hole</source>
        <translation>Trou radio annoncé</translation>
    </message>
    <message>
        <source>group $number</source>
        <translation>groupe $number</translation>
    </message>
    <message>
        <source>a repositioning group</source>
        <translation>groupe de repositionnement</translation>
    </message>
    <message>
        <source>Linking window of $group</source>
        <translation>Fenêtre de chaînage : $group</translation>
    </message>
    <message>
        <source>Linking window: $group is missing</source>
        <translation>Fenêtre de chaînage : $group manquant</translation>
    </message>
    <message>
        <source>Free drive</source>
        <translation>Conduite libre</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Fichiers récents</translation>
    </message>
    <message>
        <source>Your files</source>
        <translation>Vos fichiers</translation>
    </message>
    <message>
        <source>Recorded runs</source>
        <translation>Enregistrements</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Leçons</translation>
    </message>
    <message>
        <source>Driving</source>
        <translation>Conduite</translation>
    </message>
    <message>
        <source>Functions</source>
        <translation>Fonctions</translation>
    </message>
    <message>
        <source>Lessons: $chapter</source>
        <translation>Leçons : $chapter</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Choisir…</translation>
    </message>
    <message>
        <source>Another scenario, or a free drive</source>
        <translation>Un autre scénario, ou une conduite libre</translation>
    </message>
    <message>
        <source>Drive on from this moment</source>
        <translation>Reprendre la conduite à cet instant</translation>
    </message>
    <message>
        <source>Nothing has all these words. Try fewer, or others such as “TSR”, “level crossing” or a case's number. File &gt; Open takes a file from any folder.</source>
        <translation>Rien ne contient tous ces mots. Essayez-en moins, ou d’autres comme « TSR », « Trip » ou le numéro d’un cas de test. Fichier &gt; Ouvrir charge un fichier de n’importe quel dossier.</translation>
    </message>
    <message>
        <source>Search scenarios, lines and files</source>
        <translation>Rechercher des scénarios, des lignes et des fichiers</translation>
    </message>
    <message>
        <source>Search: TSR, on sight, a number, a file</source>
        <translation>Rechercher : TSR, marche à vue, un numéro, un fichier</translation>
    </message>
    <message>
        <source>Scenarios, lines and files</source>
        <translation>Scénarios, lignes et fichiers</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Jour</translation>
    </message>
    <message>
        <source>Dusk</source>
        <translation>Crépuscule</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nuit</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Train</translation>
    </message>
    <message>
        <source>Another train starts the drive afresh</source>
        <translation>Changer de train fait recommencer le parcours</translation>
    </message>
    <message>
        <source>Time of day</source>
        <translation>Moment de la journée</translation>
    </message>
    <message>
        <source>The light in the view</source>
        <translation>La lumière dans la vue de la voie</translation>
    </message>
    <message>
        <source>Fog</source>
        <translation>Brouillard</translation>
    </message>
    <message>
        <source>How far you can see</source>
        <translation>La distance de visibilité</translation>
    </message>
    <message>
        <source>No fog</source>
        <translation>Sans brouillard</translation>
    </message>
    <message>
        <source>Fog, $sight m</source>
        <translation>Brouillard, $sight m</translation>
    </message>
    <message>
        <source>Exam mode begins before a lesson. Finish this one, or give it up.</source>
        <translation>Le mode examen commence avant une leçon. Terminez celle-ci, ou abandonnez-la.</translation>
    </message>
    <message>
        <source>In exam mode the baseline cannot be changed.</source>
        <translation>En mode examen, vous ne pouvez pas changer de baseline.</translation>
    </message>
    <message>
        <source>Finish this attempt, or give it up, before you change the baseline.</source>
        <translation>Terminez ou abandonnez cette tentative avant de changer de baseline.</translation>
    </message>
    <message>
        <source>The run has stopped after an internal error. Go back in time, or restart.</source>
        <translation>Le parcours s’est arrêté après une erreur interne. Revenez en arrière, ou recommencez.</translation>
    </message>
    <message>
        <source>Open or close the desk in cab $cab</source>
        <translation>Ouvrir ou fermer le pupitre de la cabine $cab</translation>
    </message>
    <message>
        <source>Desk $cab</source>
        <translation>Pupitre $cab</translation>
    </message>
    <message>
        <source>More power</source>
        <translation>Plus de traction</translation>
    </message>
    <message>
        <source>Move the lever one notch towards power</source>
        <translation>Déplacer le manipulateur d’un cran vers la traction</translation>
    </message>
    <message>
        <source>More brake</source>
        <translation>Plus de frein</translation>
    </message>
    <message>
        <source>Move the lever one notch towards the brake</source>
        <translation>Déplacer le manipulateur d’un cran vers le frein</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Marche sur l’erre</translation>
    </message>
    <message>
        <source>Neither power nor brake</source>
        <translation>Ni traction ni frein</translation>
    </message>
    <message>
        <source>Full brake</source>
        <translation>Freinage maximal</translation>
    </message>
    <message>
        <source>Apply the full service brake</source>
        <translation>Commander le freinage maximal de service</translation>
    </message>
    <message>
        <source>Cruise control</source>
        <translation>Régulateur</translation>
    </message>
    <message>
        <source>Holds the speed until you brake. It does not brake for a target</source>
        <translation>Maintient la vitesse jusqu’à ce que vous freiniez. Ne freine pas pour un but</translation>
    </message>
    <message>
        <source>Lower set speed</source>
        <translation>Réduire la vitesse imposée</translation>
    </message>
    <message>
        <source>Higher set speed</source>
        <translation>Augmenter la vitesse imposée</translation>
    </message>
    <message>
        <source>Automatic driver</source>
        <translation>Conducteur automatique</translation>
    </message>
    <message>
        <source>Follows the permitted speed and answers the DMI, until you touch the lever</source>
        <translation>Suit la vitesse autorisée et répond au DMI, jusqu’à ce que vous touchiez le manipulateur</translation>
    </message>
    <message>
        <source>Backward</source>
        <translation>Arrière</translation>
    </message>
    <message>
        <source>Set the direction controller to backward</source>
        <translation>Mettre l’inverseur sur Arrière</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Neutre</translation>
    </message>
    <message>
        <source>Set the direction controller to neutral</source>
        <translation>Mettre l’inverseur sur Neutre</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>Set the direction controller to forward</source>
        <translation>Mettre l’inverseur sur Avant</translation>
    </message>
    <message>
        <source>ETCS power</source>
        <translation>Alimentation ETCS</translation>
    </message>
    <message>
        <source>The power supply of the on-board</source>
        <translation>L’alimentation électrique du bord</translation>
    </message>
    <message>
        <source>Sleeping</source>
        <translation>Télécommandé</translation>
    </message>
    <message>
        <source>This engine is remote controlled by the leading one</source>
        <translation>Cet engin est télécommandé par l’engin de tête</translation>
    </message>
    <message>
        <source>Non-leading</source>
        <translation>Non en tête</translation>
    </message>
    <message>
        <source>The train permits the Non Leading mode</source>
        <translation>Le train autorise le mode Non en tête</translation>
    </message>
    <message>
        <source>Passive shunting</source>
        <translation>Manœuvre passive</translation>
    </message>
    <message>
        <source>The train permits passive shunting</source>
        <translation>Le train autorise la manœuvre passive</translation>
    </message>
    <message>
        <source>Isolation</source>
        <translation>Isolement</translation>
    </message>
    <message>
        <source>Cut the on-board off from the brakes</source>
        <translation>Isoler le bord des freins</translation>
    </message>
    <message>
        <source>Pantograph</source>
        <translation>Pantographe</translation>
    </message>
    <message>
        <source>Raise or lower the pantograph</source>
        <translation>Lever ou baisser le pantographe</translation>
    </message>
    <message>
        <source>Main switch</source>
        <translation>Disjoncteur</translation>
    </message>
    <message>
        <source>Close or open the main power switch</source>
        <translation>Fermer ou ouvrir le disjoncteur</translation>
    </message>
    <message>
        <source>Air intake</source>
        <translation>Volet d’air</translation>
    </message>
    <message>
        <source>Open or close the air conditioning intake</source>
        <translation>Ouvrir ou fermer le volet d’air de la climatisation</translation>
    </message>
    <message>
        <source>Horn</source>
        <translation>Sifflet</translation>
    </message>
    <message>
        <source>Sounds for as long as you hold it</source>
        <translation>Retentit tant que vous appuyez</translation>
    </message>
    <message>
        <source>An exam cannot be paused.</source>
        <translation>Un examen ne peut pas être mis en pause.</translation>
    </message>
    <message>
        <source>In exam mode you cannot go back in time.</source>
        <translation>En mode examen, vous ne pouvez pas revenir en arrière.</translation>
    </message>
    <message>
        <source>An exam runs in real time.</source>
        <translation>Un examen se déroule en temps réel.</translation>
    </message>
    <message>
        <source>In exam mode a lesson is not shown to you.</source>
        <translation>En mode examen, il n’y a pas de démonstration de la leçon.</translation>
    </message>
    <message>
        <source>In an exam there is no automatic driver.</source>
        <translation>Il n’y a pas de conducteur automatique pendant un examen.</translation>
    </message>
    <message>
        <source>In an exam only the driver's own controls work.</source>
        <translation>Pendant un examen, seules les commandes du conducteur fonctionnent.</translation>
    </message>
    <message>
        <source>Welcome</source>
        <translation>Bienvenue</translation>
    </message>
    <message>
        <source>Take one of the three choices, or press Choose for any lesson, test case or line.</source>
        <translation>Prenez l’un des trois choix, ou appuyez sur Choisir pour toute leçon, tout cas de test ou toute ligne.</translation>
    </message>
    <message>
        <source>&amp;Lever or game pad…</source>
        <translation>&amp;Manipulateur ou manette…</translation>
    </message>
    <message>
        <source>Leave exam mode</source>
        <translation>Quitter le mode examen</translation>
    </message>
    <message>
        <source>&amp;Exam mode</source>
        <translation>Mode e&amp;xamen</translation>
    </message>
    <message>
        <source>An attempt that is under way is given up</source>
        <translation>Une tentative en cours est abandonnée</translation>
    </message>
    <message>
        <source>Exam mode: no hints, no pauses, no going back, and no trainer's panels.</source>
        <translation>Mode examen : ni conseils, ni pauses, ni retour en arrière, ni panneaux du formateur.</translation>
    </message>
    <message>
        <source>Give up and leave exam mode</source>
        <translation>Abandonner et quitter le mode examen</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Accueil</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Recommencer</translation>
    </message>
    <message>
        <source>Leave full screen</source>
        <translation>Quitter le plein écran</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>F1 to F5</source>
        <translation>F1 à F5</translation>
    </message>
    <message>
        <source>The cab's five menu buttons</source>
        <translation>Les cinq boutons de menu du DMI</translation>
    </message>
    <message>
        <source>F1 to F10</source>
        <translation>F1 à F10</translation>
    </message>
    <message>
        <source>Soft keys; with Shift, those at the right</source>
        <translation>Touches de fonction ; avec Maj, celles de droite</translation>
    </message>
    <message>
        <source>1 to 9, 0</source>
        <translation>1 à 9, 0</translation>
    </message>
    <message>
        <source>A button of the open menu</source>
        <translation>Un bouton du menu ouvert</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espace</translation>
    </message>
    <message>
        <source>Acknowledge; track ahead free</source>
        <translation>Acquitter ; voie libre en aval</translation>
    </message>
    <message>
        <source>Close the cab's window</source>
        <translation>Fermer la fenêtre du DMI</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Accept a value</source>
        <translation>Accepter une valeur</translation>
    </message>
    <message>
        <source>Ctrl+Enter</source>
        <translation>Ctrl+Entrée</translation>
    </message>
    <message>
        <source>Entry complete</source>
        <translation>Saisie terminée</translation>
    </message>
    <message>
        <source>Backspace</source>
        <translation>Retour arrière</translation>
    </message>
    <message>
        <source>Delete a character</source>
        <translation>Effacer un caractère</translation>
    </message>
    <message>
        <source>← and →</source>
        <translation>← et →</translation>
    </message>
    <message>
        <source>Another choice in a field</source>
        <translation>Un autre choix dans un champ</translation>
    </message>
    <message>
        <source>PgUp, PgDn</source>
        <translation>Page ↑, Page ↓</translation>
    </message>
    <message>
        <source>Turn the page, or scroll the texts</source>
        <translation>Tourner la page, ou faire défiler les messages</translation>
    </message>
    <message>
        <source>+ and −</source>
        <translation>+ et −</translation>
    </message>
    <message>
        <source>Zoom the planning area</source>
        <translation>Échelle de la zone de planification</translation>
    </message>
    <message>
        <source>↑ and ↓</source>
        <translation>↑ et ↓</translation>
    </message>
    <message>
        <source>Move the lever, or select a field</source>
        <translation>Déplacer le manipulateur, ou choisir un champ</translation>
    </message>
    <message>
        <source>An ETCS cab on a desktop: driver display, on-board core and trainer's desk. It follows SRS and DMI 3.4.0 (system version 2.0) and 3.6.0 (system version 2.1).</source>
        <translation>Une cabine ETCS sur ordinateur : écran de conduite, bord et poste du formateur. Elle suit la SRS et le DMI 3.4.0 (version système 2.0) et 3.6.0 (version système 2.1).</translation>
    </message>
    <message>
        <source>For training and review only. It is not certified, and is never for use on a train.</source>
        <translation>Pour la formation et l’analyse uniquement. Non certifié, à ne jamais utiliser à bord d’un train.</translation>
    </message>
    <message>
        <source>About $name</source>
        <translation>À propos de $name</translation>
    </message>
    <message>
        <source>The desk</source>
        <translation>Le programme</translation>
    </message>
    <message>
        <source>After a click on the cab</source>
        <translation>Après un clic sur le DMI</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Touches</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Internal error</source>
        <translation>Erreur interne</translation>
    </message>
    <message>
        <source>Please report this error, with these details and the recording.</source>
        <translation>Veuillez signaler cette erreur, avec ces détails et l’enregistrement.</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Avertissements</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel (en anglais)</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Touches</translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation>À &amp;propos</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>Lan&amp;gue</translation>
    </message>
    <message>
        <source>&amp;Write a table of texts…</source>
        <translation>&amp;Créer un tableau de textes…</translation>
    </message>
    <message>
        <source>&amp;Read and check the tables</source>
        <translation>&amp;Lire et vérifier les tableaux</translation>
    </message>
    <message>
        <source>The DMI takes this language with the next run, or in its own Settings.</source>
        <translation>Le DMI prendra cette langue au prochain parcours, ou par ses propres Réglages.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Simulation</translation>
    </message>
    <message>
        <source>&amp;Drive</source>
        <translation>&amp;Conduite</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;ide</translation>
    </message>
    <message>
        <source>View ahead</source>
        <translation>Vue de la voie</translation>
    </message>
    <message>
        <source>Trainee layout</source>
        <translation>Disposition stagiaire</translation>
    </message>
    <message>
        <source>Trainer layout</source>
        <translation>Disposition formateur</translation>
    </message>
    <message>
        <source>Review layout</source>
        <translation>Disposition analyse</translation>
    </message>
    <message>
        <source>&amp;Home</source>
        <translation>&amp;Accueil</translation>
    </message>
    <message>
        <source>&amp;Choose…</source>
        <translation>&amp;Choisir…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Open a &amp;recording…</source>
        <translation>Ouvrir un &amp;enregistrement…</translation>
    </message>
    <message>
        <source>Recent &amp;files</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>&amp;Save as a scenario…</source>
        <translation>Enregistrer comme &amp;scénario…</translation>
    </message>
    <message>
        <source>Save the r&amp;ecording…</source>
        <translation>Sau&amp;vegarder l’enregistrement…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Aucun pour l’instant</translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation>&amp;Leçons</translation>
    </message>
    <message>
        <source>Run &amp;all…</source>
        <translation>&amp;Tout exécuter…</translation>
    </message>
    <message>
        <source>Let me move the panels</source>
        <translation>Permettre de déplacer les panneaux</translation>
    </message>
    <message>
        <source>Reset this layout</source>
        <translation>Réinitialiser cette disposition</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Plein écran</translation>
    </message>
    <message>
        <source>View ahead on another monitor</source>
        <translation>Vue de la voie sur un autre écran</translation>
    </message>
    <message>
        <source>DMI on another monitor</source>
        <translation>DMI sur un autre écran</translation>
    </message>
    <message>
        <source>In this window</source>
        <translation>Dans cette fenêtre</translation>
    </message>
    <message>
        <source>There is no other monitor</source>
        <translation>Il n’y a pas d’autre écran</translation>
    </message>
    <message>
        <source>The run is paused, so the train does not answer the lever.</source>
        <translation>Le parcours est en pause : le train ne répond pas au manipulateur.</translation>
    </message>
    <message>
        <source>It is saved as $path</source>
        <translation>Il est enregistré sous $path</translation>
    </message>
    <message>
        <source>An internal error has stopped the run; you can go back in time, or restart.</source>
        <translation>Une erreur interne a arrêté le parcours ; vous pouvez revenir en arrière ou recommencer.</translation>
    </message>
    <message>
        <source>Scenarios, lines and recordings</source>
        <translation>Scénarios, lignes et enregistrements</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Scenarios (*.yaml)</source>
        <translation>Scénarios (*.yaml)</translation>
    </message>
    <message>
        <source>Recordings (*$suffix)</source>
        <translation>Enregistrements (*$suffix)</translation>
    </message>
    <message>
        <source>And $count more.</source>
        <translation>Et $count de plus.</translation>
    </message>
    <message>
        <source>Open a file</source>
        <translation>Ouvrir un fichier</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Ouvrir un enregistrement</translation>
    </message>
    <message>
        <source>Save as a scenario</source>
        <translation>Enregistrer comme scénario</translation>
    </message>
    <message>
        <source>Save the recording</source>
        <translation>Sauvegarder l’enregistrement</translation>
    </message>
    <message>
        <source>Saved $file, with expectations proposed from what happened.</source>
        <translation>$file est enregistré, avec des résultats attendus proposés d’après le déroulement.</translation>
    </message>
    <message>
        <source>Any editor can change it.</source>
        <translation>Tout éditeur de texte peut le modifier.</translation>
    </message>
    <message>
        <source>This run is not being recorded.</source>
        <translation>Ce parcours n’est pas enregistré.</translation>
    </message>
    <message>
        <source>Saved $file.</source>
        <translation>$file est enregistré.</translation>
    </message>
    <message>
        <source>The run on the screen stays until the file is mended.</source>
        <translation>Le parcours affiché reste en place jusqu’à la correction du fichier.</translation>
    </message>
    <message>
        <source>$file has changed, and has been loaded again.</source>
        <translation>$file a été modifié et rechargé.</translation>
    </message>
    <message>
        <source>Overlay for trainers</source>
        <translation>Incrustations pour formateurs</translation>
    </message>
    <message>
        <source>Your tables of texts need a look.</source>
        <translation>Vos tableaux de textes sont à revoir.</translation>
    </message>
    <message>
        <source>Texts in use from the tables in $folder: $count.</source>
        <translation>Textes repris des tableaux de $folder : $count.</translation>
    </message>
    <message>
        <source>Write a table of texts</source>
        <translation>Créer un tableau de textes</translation>
    </message>
    <message>
        <source>Fill in the last column of $path. Tables are read from $folder.</source>
        <translation>Remplissez la dernière colonne de $path. Les tableaux sont lus dans $folder.</translation>
    </message>
    <message>
        <source>DMI with soft keys</source>
        <translation>DMI à touches de fonction</translation>
    </message>
    <message>
        <source>Explain the cab on hovering</source>
        <translation>Expliquer le DMI au survol</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Son</translation>
    </message>
    <message>
        <source>&amp;Larger text</source>
        <translation>Texte plus &amp;grand</translation>
    </message>
    <message>
        <source>&amp;Smaller text</source>
        <translation>Texte plus &amp;petit</translation>
    </message>
    <message>
        <source>&amp;Normal text</source>
        <translation>Texte &amp;normal</translation>
    </message>
    <message>
        <source>&amp;Text size ($percent %)</source>
        <translation>&amp;Taille du texte ($percent %)</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Scénario</translation>
    </message>
    <message>
        <source>The steps, the level and mode, or the signals of the line</source>
        <translation>Les étapes, le niveau et le mode, ou les signaux de la ligne</translation>
    </message>
    <message>
        <source>Inject</source>
        <translation>Injecter</translation>
    </message>
    <message>
        <source>Send a balise group or a radio message</source>
        <translation>Envoyer un groupe de balises ou un message radio</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Pourquoi ?</translation>
    </message>
    <message>
        <source>What limits the speed, and why the brake is on</source>
        <translation>Ce qui limite la vitesse, et pourquoi le frein est serré</translation>
    </message>
    <message>
        <source>Back to the three choices (Ctrl+H)</source>
        <translation>Retour aux trois choix (Ctrl+H)</translation>
    </message>
    <message>
        <source>Any lesson, test case or line (Ctrl+K)</source>
        <translation>Toute leçon, tout cas de test ou toute ligne (Ctrl+K)</translation>
    </message>
    <message>
        <source>The station on the whole screen (F11)</source>
        <translation>Le poste de conduite sur tout l’écran (F11)</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Lecture ou pause</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Une étape</translation>
    </message>
    <message>
        <source>Play one step</source>
        <translation>Jouer une étape</translation>
    </message>
    <message>
        <source>Back 5 s</source>
        <translation>Recul 5 s</translation>
    </message>
    <message>
        <source>Go back five seconds</source>
        <translation>Revenir cinq secondes en arrière</translation>
    </message>
    <message>
        <source>Go back to the start</source>
        <translation>Revenir au début</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Plus vite</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Moins vite</translation>
    </message>
    <message>
        <source>Playback speed</source>
        <translation>Vitesse de lecture</translation>
    </message>
    <message>
        <source>Playback speed (Ctrl+, and Ctrl+.)</source>
        <translation>Vitesse de lecture (Ctrl+, et Ctrl+.)</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Ligne de temps</translation>
    </message>
    <message>
        <source>Drag to an earlier moment, and drive on from there. Red: ETCS began to brake.</source>
        <translation>Faites glisser vers un instant antérieur et reprenez la conduite de là. Rouge : l’ETCS a commencé à freiner.</translation>
    </message>
    <message>
        <source>Go to the moment that is selected in the charts and the log</source>
        <translation>Aller à l’instant choisi dans les graphiques et le journal</translation>
    </message>
    <message>
        <source>Go to $time</source>
        <translation>Aller à $time</translation>
    </message>
    <message>
        <source>The automatic driver is driving.</source>
        <translation>Le conducteur automatique conduit.</translation>
    </message>
    <message>
        <source>Touch the lever to take over.</source>
        <translation>Touchez le manipulateur pour reprendre la main.</translation>
    </message>
    <message>
        <source>The mission is being started for you.</source>
        <translation>Le début de mission est effectué pour vous.</translation>
    </message>
    <message>
        <source>Watch the DMI.</source>
        <translation>Observez le DMI.</translation>
    </message>
    <message>
        <source>Acknowledge.</source>
        <translation>Acquittez.</translation>
    </message>
    <message>
        <source>Touch what is in the flashing frame. For SR, hold it for 2 s.</source>
        <translation>Touchez ce qui est dans le cadre clignotant. Pour SR, maintenez l’appui 2 s.</translation>
    </message>
    <message>
        <source>On the DMI: any driver ID, level $level, “Use short number”, train data, a number, Start.</source>
        <translation>Sur le DMI : un ID conducteur, niveau $level, « Utiliser le numéro court », données train, un numéro, Démarrer.</translation>
    </message>
    <message>
        <source>On the DMI: any driver ID, level $level, train data, a number, Start.</source>
        <translation>Sur le DMI : un ID conducteur, niveau $level, données train, un numéro, Démarrer.</translation>
    </message>
    <message>
        <source>Start the mission.</source>
        <translation>Effectuez le début de mission.</translation>
    </message>
    <message>
        <source>The train is tripped.</source>
        <translation>Le train a subi un Train Trip.</translation>
    </message>
    <message>
        <source>Move the lever to Brake, and wait until it stands.</source>
        <translation>Mettez le manipulateur sur Frein et attendez l’arrêt.</translation>
    </message>
    <message>
        <source>Get under way again.</source>
        <translation>Remettez-vous en marche.</translation>
    </message>
    <message>
        <source>On the DMI: Main and Start, or Override.</source>
        <translation>Sur le DMI : Menu puis Démarrer, ou Franchir.</translation>
    </message>
    <message>
        <source>Is the track ahead free?</source>
        <translation>La voie est-elle libre en aval ?</translation>
    </message>
    <message>
        <source>Look out. If it is free up to the next signal, press Yes.</source>
        <translation>Observez la voie. Si elle est libre jusqu’au prochain signal, appuyez sur Oui.</translation>
    </message>
    <message>
        <source>ETCS is braking.</source>
        <translation>L’ETCS freine.</translation>
    </message>
    <message>
        <source>You were too fast. Move the lever to Brake.</source>
        <translation>Vous rouliez trop vite. Mettez le manipulateur sur Frein.</translation>
    </message>
    <message>
        <source>Choose Forward.</source>
        <translation>Choisissez Avant.</translation>
    </message>
    <message>
        <source>Then move the lever up, towards Power.</source>
        <translation>Poussez ensuite le manipulateur vers le haut, vers Traction.</translation>
    </message>
    <message>
        <source>You stand before a stop.</source>
        <translation>Vous êtes devant un point d’arrêt.</translation>
    </message>
    <message>
        <source>Wait for an authority, or use Override on the DMI.</source>
        <translation>Attendez une autorisation de mouvement, ou utilisez Franchir sur le DMI.</translation>
    </message>
    <message>
        <source>Move the lever up to drive.</source>
        <translation>Poussez le manipulateur vers le haut pour avancer.</translation>
    </message>
    <message>
        <source>If the way is clear. W gives power, and S brakes.</source>
        <translation>Si la voie est libre. W donne de la traction, S freine.</translation>
    </message>
    <message>
        <source>Braking for a target is still up to you.</source>
        <translation>C’est toujours à vous de freiner pour un but.</translation>
    </message>
    <message>
        <source>Drive on sight.</source>
        <translation>Marchez à vue.</translation>
    </message>
    <message>
        <source>Be ready to stop short of anything on the track.</source>
        <translation>Soyez prêt à vous arrêter avant tout obstacle sur la voie.</translation>
    </message>
    <message>
        <source>You are driving.</source>
        <translation>Vous conduisez.</translation>
    </message>
    <message>
        <source>Watch the line and the DMI. W and S move the lever.</source>
        <translation>Observez la voie et le DMI. W et S déplacent le manipulateur.</translation>
    </message>
    <message>
        <source>Brake gauge</source>
        <translation>Manomètre de frein</translation>
    </message>
    <message>
        <source>The pressure in the brake cylinders, whether you brake or ETCS does</source>
        <translation>La pression aux cylindres de frein, que le freinage vienne de vous ou de l’ETCS</translation>
    </message>
    <message>
        <source>Brake</source>
        <translation>Frein</translation>
    </message>
    <message>
        <source>Raised</source>
        <translation>Levé</translation>
    </message>
    <message>
        <source>Lowered</source>
        <translation>Baissé</translation>
    </message>
    <message>
        <source>Closed${#main switch}</source>
        <translation>Fermé</translation>
    </message>
    <message>
        <source>Open${#main switch}</source>
        <translation>Ouvert</translation>
    </message>
    <message>
        <source>Open${#state}</source>
        <translation>Ouvert</translation>
    </message>
    <message>
        <source>Closed${#state}</source>
        <translation>Fermé</translation>
    </message>
    <message>
        <source>Sounding</source>
        <translation>Retentit</translation>
    </message>
    <message>
        <source>Hold${#the horn button}</source>
        <translation>Maintenir</translation>
    </message>
    <message>
        <source>Driving${#the automatic driver is}</source>
        <translation>Conduit</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Arrêt</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Switches…</source>
        <translation>Sélecteurs…</translation>
    </message>
    <message>
        <source>ETCS power, sleeping, isolation and the like</source>
        <translation>Alimentation ETCS, télécommande, isolement, etc.</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>No power</source>
        <translation>Hors tension</translation>
    </message>
    <message>
        <source>The run has stopped.</source>
        <translation>Le parcours s’est arrêté.</translation>
    </message>
    <message>
        <source>Go back in time, or restart.</source>
        <translation>Revenez en arrière, ou recommencez.</translation>
    </message>
    <message>
        <source>No switch in the cab ends that. Go back in time, or restart.</source>
        <translation>Aucun sélecteur de la cabine n’y met fin. Revenez en arrière, ou recommencez.</translation>
    </message>
    <message>
        <source>ETCS is isolated.</source>
        <translation>L’ETCS est isolé.</translation>
    </message>
    <message>
        <source>ETCS is switched off.</source>
        <translation>L’ETCS est hors tension.</translation>
    </message>
    <message>
        <source>The brakes stay on without it.</source>
        <translation>Sans lui, les freins restent serrés.</translation>
    </message>
    <message>
        <source>Switch it on</source>
        <translation>Mettre sous tension</translation>
    </message>
    <message>
        <source>Mend the fault, and switch it off and on again.</source>
        <translation>Supprimez la panne, puis éteignez-le et rallumez-le.</translation>
    </message>
    <message>
        <source>ETCS has failed.</source>
        <translation>L’ETCS est en panne.</translation>
    </message>
    <message>
        <source>Mend and reset it</source>
        <translation>Réparer et réinitialiser</translation>
    </message>
    <message>
        <source>Open desk $cab</source>
        <translation>Ouvrir le pupitre $cab</translation>
    </message>
    <message>
        <source>Open desk $cab ($key) to wake the DMI.</source>
        <translation>Ouvrez le pupitre $cab ($key) pour allumer le DMI.</translation>
    </message>
    <message>
        <source>This engine is sleeping.</source>
        <translation>Cet engin est télécommandé.</translation>
    </message>
    <message>
        <source>The desk is closed.</source>
        <translation>Le pupitre est fermé.</translation>
    </message>
    <message>
        <source>So it was at this moment of the recording.</source>
        <translation>Il en était ainsi à cet instant de l’enregistrement.</translation>
    </message>
    <message>
        <source>Mend</source>
        <translation>Réparer</translation>
    </message>
    <message>
        <source>Switch every fault off</source>
        <translation>Supprimer toutes les pannes</translation>
    </message>
    <message>
        <source>Fault: $name. $effect</source>
        <translation>Panne : $name. $effect</translation>
    </message>
    <message>
        <source>Faults: $names.</source>
        <translation>Pannes : $names.</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Traction</translation>
    </message>
    <message>
        <source>Power and brake lever</source>
        <translation>Manipulateur traction-freinage</translation>
    </message>
    <message>
        <source>Coasting</source>
        <translation>Sur l’erre</translation>
    </message>
    <message>
        <source>Both show the same here.</source>
        <translation>Ici, les deux affichent la même chose.</translation>
    </message>
    <message>
        <source>The two have parted: $version would be in mode $mode.</source>
        <translation>Les deux divergent : la $version serait en mode $mode.</translation>
    </message>
    <message>
        <source>The two have parted: $version would be in another level.</source>
        <translation>Les deux divergent : la $version serait dans un autre niveau.</translation>
    </message>
    <message>
        <source>$version would brake here, but it does not control the train.</source>
        <translation>La $version freinerait ici, mais elle ne commande pas le train.</translation>
    </message>
    <message>
        <source>$version would not brake like this here.</source>
        <translation>La $version ne freinerait pas ainsi ici.</translation>
    </message>
    <message>
        <source>The dialogues differ here: $version has another window open.</source>
        <translation>Les dialogues diffèrent ici : la $version affiche une autre fenêtre.</translation>
    </message>
    <message>
        <source>3.6.0 counts down to yellow with the growing square.</source>
        <translation>En 3.6.0, le carré qui grandit annonce le jaune.</translation>
    </message>
    <message>
        <source>The train is slower than the target, so 3.6.0 shows no approach to it.</source>
        <translation>Le train roule sous la vitesse but : la 3.6.0 n’affiche donc pas d’approche.</translation>
    </message>
    <message>
        <source>3.4.0 already shows the target. 3.6.0 stays grey until it is time to brake.</source>
        <translation>La 3.4.0 affiche déjà le but. La 3.6.0 reste grise jusqu’au moment de freiner.</translation>
    </message>
    <message>
        <source>Only 3.6.0 shows a target here.</source>
        <translation>Seule la 3.6.0 affiche un but ici.</translation>
    </message>
    <message>
        <source>3.4.0 is white, 3.6.0 is yellow: it turns yellow 4 s earlier, and stays yellow.</source>
        <translation>La 3.4.0 est en blanc, la 3.6.0 en jaune : elle y passe 4 s plus tôt, et y reste.</translation>
    </message>
    <message>
        <source>The two show different targets: each has its own rule for choosing one.</source>
        <translation>Les deux affichent des buts différents : chacune choisit selon sa propre règle.</translation>
    </message>
    <message>
        <source>Only 3.6.0 shows the hour glass here.</source>
        <translation>Seule la 3.6.0 affiche le sablier ici.</translation>
    </message>
    <message>
        <source>Only 3.6.0 has the button Radio data.</source>
        <translation>Seule la 3.6.0 a le bouton « Données radio ».</translation>
    </message>
    <message>
        <source>3.6.0 has renamed this window.</source>
        <translation>En 3.6.0, cette fenêtre a changé de nom.</translation>
    </message>
    <message>
        <source>The two offer different buttons here.</source>
        <translation>Ici, les deux proposent des boutons différents.</translation>
    </message>
    <message>
        <source>What you type in one cab reaches the other when the entry is complete.</source>
        <translation>Ce que vous tapez sur un DMI parvient à l’autre une fois la saisie terminée.</translation>
    </message>
    <message>
        <source>3.6.0 still shows the reason for the trip.</source>
        <translation>La 3.6.0 affiche encore la cause du Train Trip.</translation>
    </message>
    <message>
        <source>The two show different messages here.</source>
        <translation>Ici, les deux affichent des messages différents.</translation>
    </message>
    <message>
        <source>The two show different symbols here.</source>
        <translation>Ici, les deux affichent des symboles différents.</translation>
    </message>
    <message>
        <source>Only 3.6.0 shows the set speed, as a white dot on the dial.</source>
        <translation>Seule la 3.6.0 affiche la vitesse imposée, par un point blanc sur le cadran.</translation>
    </message>
    <message>
        <source>Only 3.6.0 shows the planning area here.</source>
        <translation>Seule la 3.6.0 affiche la zone de planification ici.</translation>
    </message>
    <message>
        <source>In the planning area, 3.6.0 writes the speed beside each change.</source>
        <translation>Dans la zone de planification, la 3.6.0 inscrit la vitesse à chaque changement.</translation>
    </message>
    <message>
        <source>DMI of the other baseline</source>
        <translation>DMI de l’autre baseline</translation>
    </message>
    <message>
        <source>controls the train</source>
        <translation>commande le train</translation>
    </message>
    <message>
        <source>The second cab is catching up…</source>
        <translation>Le second DMI rattrape son retard…</translation>
    </message>
    <message>
        <source>Both baselines side by side</source>
        <translation>Les deux baselines côte à côte</translation>
    </message>
    <message>
        <source>Passed.</source>
        <translation>Réussi.</translation>
    </message>
    <message>
        <source>Practised, not passed.</source>
        <translation>Entraînement, non validé.</translation>
    </message>
    <message>
        <source>Not passed.</source>
        <translation>Non réussi.</translation>
    </message>
    <message>
        <source>Given up.</source>
        <translation>Abandonné.</translation>
    </message>
    <message>
        <source>Task $number of $count</source>
        <translation>Tâche $number sur $count</translation>
    </message>
    <message>
        <source>Judged drive</source>
        <translation>Conduite évaluée</translation>
    </message>
    <message>
        <source>The stopping mark is $distance m ahead.</source>
        <translation>Le point d’arrêt est à $distance m devant vous.</translation>
    </message>
    <message>
        <source>The stopping mark is $distance m behind you.</source>
        <translation>Le point d’arrêt est à $distance m derrière vous.</translation>
    </message>
    <message>
        <source>Result of the exam</source>
        <translation>Résultat de l’examen</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>What you drive after a pass is not assessed.</source>
        <translation>Ce que vous conduisez après la réussite n’est pas évalué.</translation>
    </message>
    <message>
        <source>$rule (taken back)</source>
        <translation>$rule (annulé par un retour en arrière)</translation>
    </message>
    <message>
        <source>Go back to a moment from which you can do better</source>
        <translation>Revenir à un instant à partir duquel vous pouvez mieux faire</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Démarrer</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Continuer</translation>
    </message>
    <message>
        <source>Back 30 s</source>
        <translation>Recul 30 s</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>Another variant</source>
        <translation>Autre variante</translation>
    </message>
    <message>
        <source>Next lesson</source>
        <translation>Leçon suivante</translation>
    </message>
    <message>
        <source>Debrief</source>
        <translation>Débriefing</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Démo</translation>
    </message>
    <message>
        <source>Briefing</source>
        <translation>Consignes</translation>
    </message>
    <message>
        <source>Hints</source>
        <translation>Conseils</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progression</translation>
    </message>
    <message>
        <source>Give up</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>Exam mode</source>
        <translation>Mode examen</translation>
    </message>
    <message>
        <source>Judge my drive</source>
        <translation>Évaluer ma conduite</translation>
    </message>
    <message>
        <source>End and assess</source>
        <translation>Terminer et évaluer</translation>
    </message>
    <message>
        <source>Drive on</source>
        <translation>Continuer à rouler</translation>
    </message>
    <message>
        <source>All steps</source>
        <translation>Toutes les étapes</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signaux</translation>
    </message>
    <message>
        <source>Do it for me</source>
        <translation>Le faire pour moi</translation>
    </message>
    <message>
        <source>Go back half a minute, and drive on from there</source>
        <translation>Revenir une demi-minute en arrière et reprendre la conduite de là</translation>
    </message>
    <message>
        <source>Drive this lesson yourself from its beginning, with the same seed</source>
        <translation>Conduire vous-même cette leçon depuis le début, avec la même variante</translation>
    </message>
    <message>
        <source>This lesson with another seed, which varies places, speeds, train and weather</source>
        <translation>Cette leçon dans une autre variante, qui change les lieux, les vitesses, le train et la météo</translation>
    </message>
    <message>
        <source>All tasks, and the assessment so far</source>
        <translation>Toutes les tâches, et l’évaluation jusqu’ici</translation>
    </message>
    <message>
        <source>End this attempt here, and get its debrief</source>
        <translation>Arrêter ici cette tentative et obtenir son débriefing</translation>
    </message>
    <message>
        <source>Take lessons without hints, pauses or going back</source>
        <translation>Suivre les leçons sans conseils, pauses ni retour en arrière</translation>
    </message>
    <message>
        <source>From now on the operating rules judge this drive</source>
        <translation>Désormais, cette conduite est évaluée selon les règles d’exploitation</translation>
    </message>
    <message>
        <source>End the judged drive, and see its result</source>
        <translation>Terminer la conduite évaluée et voir son résultat</translation>
    </message>
    <message>
        <source>Drive on without being judged</source>
        <translation>Continuer à rouler sans évaluation</translation>
    </message>
    <message>
        <source>The list of steps with their verdicts, and the level and mode</source>
        <translation>La liste des étapes avec leurs verdicts, ainsi que le niveau et le mode</translation>
    </message>
    <message>
        <source>Set the signals of the line</source>
        <translation>Commander les signaux de la ligne</translation>
    </message>
    <message>
        <source>The automatic driver opens the desk and starts the mission</source>
        <translation>Le conducteur automatique ouvre le pupitre et effectue le début de mission</translation>
    </message>
    <message>
        <source>Another lesson, test case or line</source>
        <translation>Une autre leçon, un autre cas de test ou une autre ligne</translation>
    </message>
    <message>
        <source>Seed $number</source>
        <translation>Variante $number</translation>
    </message>
    <message>
        <source>An internal error has stopped the run.</source>
        <translation>Une erreur interne a arrêté le parcours.</translation>
    </message>
    <message>
        <source>Nothing is loaded.</source>
        <translation>Rien n’est chargé.</translation>
    </message>
    <message>
        <source>Ready: press Start below</source>
        <translation>Prêt : appuyez sur Démarrer ci-dessous</translation>
    </message>
    <message>
        <source>Paused: press Go on</source>
        <translation>En pause : appuyez sur Continuer</translation>
    </message>
    <message>
        <source>The run has ended</source>
        <translation>Le parcours est terminé</translation>
    </message>
    <message>
        <source>Drag the timeline to any moment, or restart and play it.</source>
        <translation>Faites glisser la ligne de temps vers un instant quelconque, ou recommencez et lancez la lecture.</translation>
    </message>
    <message>
        <source>The recording ends here.</source>
        <translation>L’enregistrement se termine ici.</translation>
    </message>
    <message>
        <source>You are watching a recording.</source>
        <translation>Vous regardez un enregistrement.</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>Failed.</source>
        <translation>Échec.</translation>
    </message>
    <message>
        <source>Step $number of $count</source>
        <translation>Étape $number sur $count</translation>
    </message>
    <message>
        <source>Your turn: press what has a blue ring. If it blinks, hold it for 2 s.</source>
        <translation>À vous : appuyez sur ce qui est cerclé de bleu. Si cela clignote, maintenez l’appui 2 s.</translation>
    </message>
    <message>
        <source>With soft keys, the key beside “Ack” acknowledges.</source>
        <translation>Touches de fonction : celle à côté de « Ack » acquitte.</translation>
    </message>
    <message>
        <source>With soft keys, the keys at the right turn the page and close the window.</source>
        <translation>Touches de fonction : celles de droite tournent la page et ferment la fenêtre.</translation>
    </message>
    <message>
        <source>With soft keys, F1 to F10 choose the line with that number.</source>
        <translation>Touches de fonction : F1 à F10 choisissent la ligne de même numéro.</translation>
    </message>
    <message>
        <source>With soft keys, the key beside ↵ accepts a field.</source>
        <translation>Touches de fonction : celle à côté de ↵ accepte un champ.</translation>
    </message>
    <message>
        <source>For Yes, press ▲ or ▼ until F3 says Yes.</source>
        <translation>Pour Oui, appuyez sur ▲ ou ▼ jusqu’à ce que F3 indique Oui.</translation>
    </message>
    <message>
        <source>With soft keys, Yes is at the right edge.</source>
        <translation>Touches de fonction : Oui est tout à droite.</translation>
    </message>
    <message>
        <source>With soft keys, F6 shows or hides the tunnel stopping area.</source>
        <translation>La touche de fonction F6 affiche ou masque la zone d’arrêt en tunnel.</translation>
    </message>
    <message>
        <source>With soft keys, F7 shows or hides the limits.</source>
        <translation>La touche de fonction F7 affiche ou masque les limites.</translation>
    </message>
    <message>
        <source>With soft keys, F8 shows or hides the position.</source>
        <translation>La touche de fonction F8 affiche ou masque la position.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Choose the name under which your results are kept</source>
        <translation>Choisissez le nom sous lequel vos résultats sont conservés</translation>
    </message>
    <message>
        <source>Class records</source>
        <translation>Suivi de la classe</translation>
    </message>
    <message>
        <source>For the trainer</source>
        <translation>Pour le formateur</translation>
    </message>
    <message>
        <source>Learn to drive</source>
        <translation>Apprendre à conduire</translation>
    </message>
    <message>
        <source>Lessons, from a first look at the cab</source>
        <translation>Des leçons, dès la découverte de la cabine</translation>
    </message>
    <message>
        <source>Your progress and your next lesson</source>
        <translation>Votre progression et votre prochaine leçon</translation>
    </message>
    <message>
        <source>Play a test case</source>
        <translation>Jouer un cas de test</translation>
    </message>
    <message>
        <source>Watch Subset-076, step by step</source>
        <translation>Voir le Subset-076, étape par étape</translation>
    </message>
    <message>
        <source>Drive freely</source>
        <translation>Conduire librement</translation>
    </message>
    <message>
        <source>Take this train down the line</source>
        <translation>Emmener ce train sur la ligne</translation>
    </message>
    <message>
        <source>Any lesson, test case or line</source>
        <translation>Toute leçon, tout cas de test ou toute ligne</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Ouvrir…</translation>
    </message>
    <message>
        <source>A scenario, a line or a recording</source>
        <translation>Un scénario, une ligne ou un enregistrement</translation>
    </message>
    <message>
        <source>Who is driving?</source>
        <translation>Qui conduit ?</translation>
    </message>
    <message>
        <source>Not you? Change the name</source>
        <translation>Pas vous ? Changer de nom</translation>
    </message>
    <message>
        <source>Choose a name</source>
        <translation>Choisir un nom</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Baseline</translation>
    </message>
    <message>
        <source>The version of ETCS on the train. Another starts the run afresh</source>
        <translation>La version de l’ETCS à bord. En changer fait recommencer le parcours</translation>
    </message>
    <message>
        <source>Baseline $version</source>
        <translation>Baseline $version</translation>
    </message>
    <message>
        <source>The bundled translations are model-made</source>
        <translation>Les traductions fournies viennent d’un modèle de langage</translation>
    </message>
    <message>
        <source>More…${#languages}</source>
        <translation>Autres…</translation>
    </message>
    <message>
        <source>Only the cab; the rest is in English</source>
        <translation>Le DMI seulement ; le reste est en anglais</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Masquer</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Clear the search</source>
        <translation>Effacer la recherche</translation>
    </message>
    <message>
        <source>$what, for $distance more</source>
        <translation>$what, encore $distance</translation>
    </message>
    <message>
        <source>Heath line, level 0 into level 1</source>
        <translation>Ligne de la lande, du niveau 0 au niveau 1</translation>
    </message>
    <message>
        <source>A branch without ETCS joins a signalled main line. Set any signal to stop and see the authority follow. Signal S9 has no loop, so a train held there creeps up to it at the release speed.</source>
        <translation>Une antenne sans ETCS rejoint une ligne principale signalisée. Fermez un signal, et l’autorisation de mouvement suit. Le signal S9 n’a pas de boucle : un train retenu s’en approche à la vitesse de libération.</translation>
    </message>
    <message>
        <source>Ridge line, level 2 with two RBCs</source>
        <translation>Ligne des crêtes, niveau 2 avec deux RBC</translation>
    </message>
    <message>
        <source>A fast line with a start of mission under the first RBC, a handover to the second, a tunnel without radio, and a run on sight into the terminus. Both RBCs answer by themselves.</source>
        <translation>Une ligne rapide avec un début de mission sous le premier RBC, un transfert au second, un tunnel sans radio et une entrée en marche à vue au terminus. Les deux RBC répondent d’eux-mêmes.</translation>
    </message>
    <message>
        <source>Getting to know the cab</source>
        <translation>Découvrir la cabine</translation>
    </message>
    <message>
        <source>Everyday running</source>
        <translation>Conduite en situation normale</translation>
    </message>
    <message>
        <source>With the signaller</source>
        <translation>Avec l’aiguilleur</translation>
    </message>
    <message>
        <source>Degraded working</source>
        <translation>Situations dégradées</translation>
    </message>
    <message>
        <source>Changing baseline</source>
        <translation>Changer de baseline</translation>
    </message>
</context>
</TS>
