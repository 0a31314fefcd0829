<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made. No railway has approved this wording. -->
<TS version="2.1" language="fr_FR">
<context>
    <name></name>
    <message>
        <source>Shunting</source>
        <translation>Manœuvre</translation>
    </message>
    <message>
        <source>move either way at shunting speed; you answer for the movement.</source>
        <translation>circulez dans les deux sens à la vitesse de manœuvre ; vous répondez du mouvement.</translation>
    </message>
    <message>
        <source>Trip</source>
        <translation>Train Trip</translation>
    </message>
    <message>
        <source>the emergency brake stops the train. Acknowledge at standstill.</source>
        <translation>le freinage d’urgence arrête le train. Acquittez à l’arrêt.</translation>
    </message>
    <message>
        <source>Post Trip</source>
        <translation>Après Train Trip</translation>
    </message>
    <message>
        <source>the trip is acknowledged. You may reverse a little, or press Start.</source>
        <translation>le Train Trip est acquitté. Vous pouvez reculer un peu, ou appuyer sur Démarrer.</translation>
    </message>
    <message>
        <source>On Sight</source>
        <translation>Marche à vue</translation>
    </message>
    <message>
        <source>the track ahead may be occupied; be ready to stop short of any obstacle.</source>
        <translation>la voie en aval peut être occupée ; soyez prêt à vous arrêter avant tout obstacle.</translation>
    </message>
    <message>
        <source>Staff Responsible</source>
        <translation>Responsabilité agent</translation>
    </message>
    <message>
        <source>no movement authority; drive on the signaller's permission.</source>
        <translation>pas d’autorisation de mouvement ; circulez avec l’accord de l’aiguilleur.</translation>
    </message>
    <message>
        <source>Full Supervision</source>
        <translation>Supervision complète</translation>
    </message>
    <message>
        <source>ETCS knows the train and the line, and supervises speed and distance.</source>
        <translation>l’ETCS connaît le train et la ligne, et contrôle la vitesse et la distance.</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Non en tête</translation>
    </message>
    <message>
        <source>another engine leads; this one supervises nothing.</source>
        <translation>un autre engin est en tête ; celui-ci ne contrôle rien.</translation>
    </message>
    <message>
        <source>Stand By</source>
        <translation>Attente</translation>
    </message>
    <message>
        <source>no mission has begun, and the train is held at standstill.</source>
        <translation>aucune mission n’a commencé, et le train est maintenu à l’arrêt.</translation>
    </message>
    <message>
        <source>Reversing</source>
        <translation>Marche arrière</translation>
    </message>
    <message>
        <source>drive backwards from this cab, within a set speed and distance.</source>
        <translation>reculez depuis cette cabine, dans des limites de vitesse et de distance.</translation>
    </message>
    <message>
        <source>Unfitted</source>
        <translation>Non équipé</translation>
    </message>
    <message>
        <source>a line without ETCS. Obey the signals; only a ceiling speed is supervised.</source>
        <translation>une ligne sans ETCS. Respectez les signaux ; seule une vitesse plafond est contrôlée.</translation>
    </message>
    <message>
        <source>System Failure</source>
        <translation>Défaillance du système</translation>
    </message>
    <message>
        <source>the on-board has a fault that affects safety, and applies the brake.</source>
        <translation>le bord a une panne qui touche à la sécurité, et commande le freinage.</translation>
    </message>
    <message>
        <source>National System</source>
        <translation>Système national</translation>
    </message>
    <message>
        <source>a national train protection system supervises the train.</source>
        <translation>un système national de protection contrôle le train.</translation>
    </message>
    <message>
        <source>Limited Supervision</source>
        <translation>Supervision limitée</translation>
    </message>
    <message>
        <source>obey the lineside signals; ETCS supervises in the background.</source>
        <translation>respectez la signalisation au sol ; l’ETCS contrôle en arrière-plan.</translation>
    </message>
    <message>
        <source>Level 0</source>
        <translation>Niveau 0</translation>
    </message>
    <message>
        <source>the line has no train protection that this train can use.</source>
        <translation>la ligne n’a aucun système de protection utilisable par ce train.</translation>
    </message>
    <message>
        <source>Level NTC</source>
        <translation>Niveau NTC</translation>
    </message>
    <message>
        <source>the line is protected by a national system.</source>
        <translation>la ligne est protégée par un système national.</translation>
    </message>
    <message>
        <source>Level 1</source>
        <translation>Niveau 1</translation>
    </message>
    <message>
        <source>movement authorities come from balises.</source>
        <translation>les autorisations de mouvement viennent des balises.</translation>
    </message>
    <message>
        <source>Level 2</source>
        <translation>Niveau 2</translation>
    </message>
    <message>
        <source>movement authorities come by radio, from the RBC.</source>
        <translation>les autorisations de mouvement viennent du RBC, par radio.</translation>
    </message>
    <message>
        <source>Level 3</source>
        <translation>Niveau 3</translation>
    </message>
    <message>
        <source>as level 2, and the train itself reports that it is complete.</source>
        <translation>comme le niveau 2, et le train signale lui-même qu’il est complet.</translation>
    </message>
    <message>
        <source>Pantograph lowered: the train is in a section to be passed with the pantograph down.</source>
        <translation>Pantographe baissé : le train est dans une section à franchir pantographe baissé.</translation>
    </message>
    <message>
        <source>Lower pantograph: it must be down before the section ahead.</source>
        <translation>Baisser le pantographe : il doit être baissé avant la section en aval.</translation>
    </message>
    <message>
        <source>Raise pantograph: the lowered section ends.</source>
        <translation>Lever le pantographe : la section à franchir pantographe baissé se termine.</translation>
    </message>
    <message>
        <source>Neutral section: the main switch must be open through it.</source>
        <translation>Section de séparation : le disjoncteur doit y rester ouvert.</translation>
    </message>
    <message>
        <source>End of neutral section: the main switch may be closed again.</source>
        <translation>Fin de la section de séparation : le disjoncteur peut être refermé.</translation>
    </message>
    <message>
        <source>Non stopping area: avoid stopping there, as on a bridge or in a tunnel.</source>
        <translation>Zone de non-arrêt : évitez de vous y arrêter, par exemple sur un pont ou en tunnel.</translation>
    </message>
    <message>
        <source>Radio hole: no radio cover is expected, so silence from the RBC causes no reaction.</source>
        <translation>Trou radio : aucune couverture n’est attendue, le silence du RBC reste donc sans réaction.</translation>
    </message>
    <message>
        <source>No magnetic shoe brake: it must not be used in this section.</source>
        <translation>Frein magnétique interdit : il ne doit pas être utilisé dans cette section.</translation>
    </message>
    <message>
        <source>No eddy current brake: it must not be used in this section.</source>
        <translation>Frein à courants de Foucault interdit : il ne doit pas être utilisé dans cette section.</translation>
    </message>
    <message>
        <source>No regenerative brake: it must not be used in this section.</source>
        <translation>Frein par récupération interdit : il ne doit pas être utilisé dans cette section.</translation>
    </message>
    <message>
        <source>Close air intake: the train must be airtight in this section.</source>
        <translation>Fermer le volet d’air : le train doit être étanche dans cette section.</translation>
    </message>
    <message>
        <source>Open air intake: the airtight section ends.</source>
        <translation>Ouvrir le volet d’air : la section d’étanchéité se termine.</translation>
    </message>
    <message>
        <source>Change of traction: the line is not electrified from there.</source>
        <translation>Changement de traction : la ligne n’est plus électrifiée à partir de là.</translation>
    </message>
    <message>
        <source>Change of traction: to AC 25 kV 50 Hz.</source>
        <translation>Changement de traction : vers 25 kV 50 Hz alternatif.</translation>
    </message>
    <message>
        <source>Change of traction: to AC 15 kV 16.7 Hz.</source>
        <translation>Changement de traction : vers 15 kV 16,7 Hz alternatif.</translation>
    </message>
    <message>
        <source>Change of traction: to DC 3 kV.</source>
        <translation>Changement de traction : vers 3 kV continu.</translation>
    </message>
    <message>
        <source>Change of traction: to DC 1.5 kV.</source>
        <translation>Changement de traction : vers 1,5 kV continu.</translation>
    </message>
    <message>
        <source>Change of traction: to DC 600/750 V.</source>
        <translation>Changement de traction : vers 600/750 V continu.</translation>
    </message>
    <message>
        <source>Sound horn: the line asks for a warning there.</source>
        <translation>Siffler : la ligne demande un avertissement à cet endroit.</translation>
    </message>
    <message>
        <source>Grey: you need do nothing.</source>
        <translation>Gris : vous n’avez rien à faire.</translation>
    </message>
    <message>
        <source>Yellow: you must act.</source>
        <translation>Jaune : vous devez agir.</translation>
    </message>
    <message>
        <source>$name ahead: $meaning</source>
        <translation>$name en aval : $meaning</translation>
    </message>
    <message>
        <source>Acknowledge $name: $meaning</source>
        <translation>Acquitter $name : $meaning</translation>
    </message>
    <message>
        <source>Override: for a short time and distance, passing the end of authority does not trip the train.</source>
        <translation>Franchissement : pendant un temps et une distance limités, franchir la fin d’autorisation ne provoque pas de Train Trip.</translation>
    </message>
    <message>
        <source>Brake intervention: ETCS commands the service brake or the emergency brake.</source>
        <translation>Prise en charge : l’ETCS commande le freinage de service ou le freinage d’urgence.</translation>
    </message>
    <message>
        <source>Slippery rail: braking curves allow for reduced adhesion.</source>
        <translation>Rail glissant : les courbes de freinage tiennent compte de l’adhérence réduite.</translation>
    </message>
    <message>
        <source>Radio connection up: there is a safe connection with the trackside.</source>
        <translation>Connexion radio établie : il existe une connexion sûre avec le sol.</translation>
    </message>
    <message>
        <source>Radio connection lost: the connection is lost, or could not be set up.</source>
        <translation>Connexion radio perdue : la connexion est perdue, ou n’a pas pu être établie.</translation>
    </message>
    <message>
        <source>Hour glass: the on-board is waiting for the RBC or the radio network.</source>
        <translation>Sablier : le bord attend le RBC ou le réseau radio.</translation>
    </message>
    <message>
        <source>Reversing permitted: select reverse to be offered the Reversing mode.</source>
        <translation>Marche arrière permise : choisissez Arrière pour que le mode Marche arrière soit proposé.</translation>
    </message>
    <message>
        <source>Tunnel stopping area: in an emergency, this is a place to stop. Touch to hide it.</source>
        <translation>Zone d’arrêt en tunnel : en cas d’urgence, c’est un endroit où s’arrêter. Touchez pour la masquer.</translation>
    </message>
    <message>
        <source>Tunnel stopping area ahead: the number is its distance in metres. Touch to hide it.</source>
        <translation>Zone d’arrêt en tunnel en aval : le nombre est sa distance en mètres. Touchez pour la masquer.</translation>
    </message>
    <message>
        <source>Speed increase: the speed limit rises there.</source>
        <translation>Augmentation de vitesse : la vitesse limite augmente à cet endroit.</translation>
    </message>
    <message>
        <source>Speed decrease: the speed limit falls there.</source>
        <translation>Réduction de vitesse : la vitesse limite diminue à cet endroit.</translation>
    </message>
    <message>
        <source>Stop: the train must stand before this point.</source>
        <translation>Arrêt : le train doit s’arrêter avant ce point.</translation>
    </message>
    <message>
        <source>Next target: the yellow line shows where you must begin to brake for this speed.</source>
        <translation>Prochain but : la ligne jaune montre où vous devez commencer à freiner pour cette vitesse.</translation>
    </message>
    <message>
        <source>Limits: shows or hides the speed and distance limits.</source>
        <translation>Limites : affiche ou masque les limites de vitesse et de distance.</translation>
    </message>
    <message>
        <source>Acknowledge: confirms what is in the other flashing frame. Key Space.</source>
        <translation>Acquitter : confirme ce qui figure dans l’autre cadre clignotant. Touche Espace.</translation>
    </message>
    <message>
        <source>Track ahead free?: the RBC asks you to confirm that the track is clear to the next section.</source>
        <translation>Voie libre en aval ? : le RBC vous demande de confirmer que la voie est libre jusqu’à la section suivante.</translation>
    </message>
    <message>
        <source>Geographical position: touch to show the track kilometre.</source>
        <translation>Position géographique : touchez pour afficher le point kilométrique.</translation>
    </message>
    <message>
        <source>Tunnel stopping area known: touch to show it.</source>
        <translation>Zone d’arrêt en tunnel connue : touchez pour l’afficher.</translation>
    </message>
    <message>
        <source>Level crossing not protected: approach it with caution, at the supervised speed.</source>
        <translation>Passage à niveau non protégé : approchez avec prudence, à la vitesse contrôlée.</translation>
    </message>
    <message>
        <source>Lowest supervised speed: the lowest speed within the movement authority, in km/h.</source>
        <translation>Vitesse contrôlée la plus basse : la vitesse la plus basse dans l’autorisation de mouvement, en km/h.</translation>
    </message>
    <message>
        <source>Main: opens the menu that starts a mission, changes its data or selects shunting. Key F1.</source>
        <translation>Menu : ouvre le menu pour démarrer une mission, modifier ses données ou choisir la manœuvre. Touche F1.</translation>
    </message>
    <message>
        <source>Override: opens the menu for passing an end of authority with permission. Key F2.</source>
        <translation>Franchir : ouvre le menu pour franchir une fin d’autorisation sur ordre. Touche F2.</translation>
    </message>
    <message>
        <source>Data view: shows the data that the on-board holds. Key F3.</source>
        <translation>Voir infos : affiche les données que détient le bord. Touche F3.</translation>
    </message>
    <message>
        <source>Special: opens the menu for adhesion, SR limits and train integrity. Key F4.</source>
        <translation>Spécial : ouvre le menu de l’adhérence, des limites SR et de l’intégrité du train. Touche F4.</translation>
    </message>
    <message>
        <source>Settings: language, volume, brightness, system version and balise covers. Key F5.</source>
        <translation>Réglages : langue, volume, luminosité, version système et masquages de balises. Touche F5.</translation>
    </message>
    <message>
        <source>Yes: confirms to the RBC that the track ahead is free. Key Space.</source>
        <translation>Oui : confirme au RBC que la voie en aval est libre. Touche Espace.</translation>
    </message>
    <message>
        <source>Geographical position: kilometre and metre. Touch to hide it.</source>
        <translation>Position géographique : kilomètre et mètre. Touchez pour la masquer.</translation>
    </message>
    <message>
        <source>Tunnel stopping area: touch to show or hide it, and its distance in metres.</source>
        <translation>Zone d’arrêt en tunnel : touchez pour l’afficher ou la masquer, avec sa distance en mètres.</translation>
    </message>
    <message>
        <source>Scroll up: moves the text messages by one line. Key Page Up.</source>
        <translation>Défiler vers le haut : décale les messages d’une ligne. Touche Page ↑.</translation>
    </message>
    <message>
        <source>Scroll down: moves the text messages by one line. Key Page Down.</source>
        <translation>Défiler vers le bas : décale les messages d’une ligne. Touche Page ↓.</translation>
    </message>
    <message>
        <source>Close: returns to the window before, without storing an entry. Key Esc.</source>
        <translation>Fermer : revient à la fenêtre précédente, sans enregistrer de saisie. Touche Échap.</translation>
    </message>
    <message>
        <source>Start: asks to begin the mission. It needs valid driver, level and train data.</source>
        <translation>Démarrer : demande à commencer la mission. L’ID conducteur, le niveau et les données train doivent être valides.</translation>
    </message>
    <message>
        <source>Driver ID: says who is driving.</source>
        <translation>ID conducteur : indique qui conduit.</translation>
    </message>
    <message>
        <source>Train data: length, brakes and limits of the train. Only at standstill.</source>
        <translation>Données train : longueur, freins et limites du train. À l’arrêt seulement.</translation>
    </message>
    <message>
        <source>Level: changes the ETCS level by hand. Only at standstill.</source>
        <translation>Niveau : change le niveau ETCS à la main. À l’arrêt seulement.</translation>
    </message>
    <message>
        <source>Train running number: the number of this train in the timetable.</source>
        <translation>Numéro de train : le numéro de ce train dans l’horaire.</translation>
    </message>
    <message>
        <source>Shunting: selects Shunting at standstill. In levels 2 and 3 the RBC must agree.</source>
        <translation>Manœuvre : choisit le mode Manœuvre à l’arrêt. En niveaux 2 et 3, le RBC doit donner son accord.</translation>
    </message>
    <message>
        <source>Exit Shunting: returns to Stand By. Only at standstill.</source>
        <translation>Quitter manœuvre : revient au mode Attente. À l’arrêt seulement.</translation>
    </message>
    <message>
        <source>Non-Leading: for a manned engine that does not lead. Needs the train's signal.</source>
        <translation>Non en tête : pour un engin avec conducteur qui n’est pas en tête. Le train doit l’autoriser.</translation>
    </message>
    <message>
        <source>Maintain Shunting: keeps shunting when this desk is closed, to change cab.</source>
        <translation>Maintenir manœuvre : conserve la manœuvre à la fermeture de ce pupitre, pour changer de cabine.</translation>
    </message>
    <message>
        <source>Radio data: calls another RBC, or changes the radio network. Only at standstill.</source>
        <translation>Données radio : appelle un autre RBC, ou change de réseau radio. À l’arrêt seulement.</translation>
    </message>
    <message>
        <source>EOA: lets the train pass the end of its authority, in Staff Responsible.</source>
        <translation>EOA : permet au train de franchir sa fin d’autorisation, en Responsabilité agent.</translation>
    </message>
    <message>
        <source>Adhesion: tells the on-board that the rail is slippery, if national rules allow.</source>
        <translation>Adhérence : indique au bord que le rail est glissant, si les règles nationales le permettent.</translation>
    </message>
    <message>
        <source>SR speed / distance: changes the limits of Staff Responsible. Only at standstill.</source>
        <translation>Vitesse / distance SR : modifie les limites du mode Responsabilité agent. À l’arrêt seulement.</translation>
    </message>
    <message>
        <source>Train integrity: confirms to the RBC that the train is complete.</source>
        <translation>Intégrité du train : confirme au RBC que le train est complet.</translation>
    </message>
    <message>
        <source>Language: chooses the language of the display.</source>
        <translation>Langue : choisit la langue de l’écran.</translation>
    </message>
    <message>
        <source>Volume: sets how loud the cab's sounds are.</source>
        <translation>Volume : règle le volume des sons de la cabine.</translation>
    </message>
    <message>
        <source>Brightness: sets how bright the display is.</source>
        <translation>Luminosité : règle la luminosité de l’écran.</translation>
    </message>
    <message>
        <source>System version: shows the ETCS version that the on-board now operates.</source>
        <translation>Version système : affiche la version ETCS que le bord utilise actuellement.</translation>
    </message>
    <message>
        <source>Set VBC: makes the on-board ignore marked balises, as on a line under construction.</source>
        <translation>Activer VBC : fait ignorer au bord les balises marquées, par exemple sur une ligne en travaux.</translation>
    </message>
    <message>
        <source>Remove VBC: ends a virtual balise cover.</source>
        <translation>Retirer VBC : met fin à un masquage virtuel de balises.</translation>
    </message>
    <message>
        <source>Contact last RBC: calls the RBC whose data is stored.</source>
        <translation>Appeler le dernier RBC : appelle le RBC dont les données sont mémorisées.</translation>
    </message>
    <message>
        <source>Use short number: lets the radio network choose the RBC for this place.</source>
        <translation>Utiliser le numéro court : laisse le réseau radio choisir le RBC de cet endroit.</translation>
    </message>
    <message>
        <source>Enter RBC data: calls an RBC by its identity and phone number.</source>
        <translation>Saisir les données RBC : appelle un RBC par son identité et son numéro de téléphone.</translation>
    </message>
    <message>
        <source>Radio Network ID: chooses another radio network.</source>
        <translation>ID réseau radio : choisit un autre réseau radio.</translation>
    </message>
    <message>
        <source>Select type: picks a prepared set of train data.</source>
        <translation>Choix type : choisit un jeu de données train prédéfini.</translation>
    </message>
    <message>
        <source>Enter data: enters the train data one by one.</source>
        <translation>Saisie libre : permet de saisir les données train une à une.</translation>
    </message>
    <message>
        <source>Scale up: halves the distance that the planning area shows. Key +.</source>
        <translation>Agrandir l’échelle : divise par deux la distance que montre la zone de planification. Touche +.</translation>
    </message>
    <message>
        <source>Scale down: doubles the distance that the planning area shows. Key -.</source>
        <translation>Réduire l’échelle : double la distance que montre la zone de planification. Touche -.</translation>
    </message>
    <message>
        <source>Hide planning: empties this area, until you touch it again.</source>
        <translation>Masquer la planification : vide cette zone jusqu’à ce que vous la touchiez de nouveau.</translation>
    </message>
    <message>
        <source>Planning area: it is hidden. Touch to show it.</source>
        <translation>Zone de planification : elle est masquée. Touchez pour l’afficher.</translation>
    </message>
    <message>
        <source>Next: turns to the next page. Key Page Down.</source>
        <translation>Suivant : passe à la page suivante. Touche Page ↓.</translation>
    </message>
    <message>
        <source>Previous: turns to the page before. Key Page Up.</source>
        <translation>Précédent : revient à la page précédente. Touche Page ↑.</translation>
    </message>
    <message>
        <source>Delete: removes the last character. Key Backspace.</source>
        <translation>Effacer : supprime le dernier caractère. Touche Retour arrière.</translation>
    </message>
    <message>
        <source>Up: selects the field before. Before the first field comes Yes.</source>
        <translation>Haut : sélectionne le champ précédent. Avant le premier champ vient Oui.</translation>
    </message>
    <message>
        <source>Down: selects the next field. After the last field comes Yes.</source>
        <translation>Bas : sélectionne le champ suivant. Après le dernier champ vient Oui.</translation>
    </message>
    <message>
        <source>More: shows further choices.</source>
        <translation>Autres : affiche d’autres choix.</translation>
    </message>
    <message>
        <source>Entry complete: ends the entry, once every field has a value. Key Ctrl+Enter.</source>
        <translation>Saisie terminée : termine la saisie, une fois tous les champs remplis. Touches Ctrl+Entrée.</translation>
    </message>
    <message>
        <source>Lowest supervised speed: shown here in Limited Supervision.</source>
        <translation>Vitesse contrôlée la plus basse : affichée ici en Supervision limitée.</translation>
    </message>
    <message>
        <source>Distance to target: metres to the next lower speed or stop. The bar is full from 1000 m.</source>
        <translation>Distance but : mètres jusqu’à la prochaine réduction de vitesse ou à l’arrêt. La barre est pleine dès 1000 m.</translation>
    </message>
    <message>
        <source>Adhesion: a symbol here means slippery rail.</source>
        <translation>Adhérence : un symbole ici signifie rail glissant.</translation>
    </message>
    <message>
        <source>Track conditions: up to three orders, such as a neutral section or a radio hole.</source>
        <translation>Conditions de voie : jusqu’à trois ordres, comme une section de séparation ou un trou radio.</translation>
    </message>
    <message>
        <source>Release speed: below this speed, in km/h, you may draw up to the end of the authority.</source>
        <translation>Vitesse de libération : sous cette vitesse, en km/h, vous pouvez approcher de la fin d’autorisation.</translation>
    </message>
    <message>
        <source>Mode: how far ETCS supervises the train.</source>
        <translation>Mode : dans quelle mesure l’ETCS contrôle le train.</translation>
    </message>
    <message>
        <source>Speed area: the speed of the train and its limits.</source>
        <translation>Zone de vitesse : la vitesse du train et ses limites.</translation>
    </message>
    <message>
        <source>Announcements: a level ahead, or a mode or level to acknowledge.</source>
        <translation>Annonces : un niveau en aval, ou un mode ou un niveau à acquitter.</translation>
    </message>
    <message>
        <source>Tunnel stopping area: shown here when one is known.</source>
        <translation>Zone d’arrêt en tunnel : affichée ici lorsqu’elle est connue.</translation>
    </message>
    <message>
        <source>Reversing: a symbol here means that reversing is permitted.</source>
        <translation>Marche arrière : un symbole ici signifie que la marche arrière est permise.</translation>
    </message>
    <message>
        <source>Override: a symbol here means that override is active.</source>
        <translation>Franchissement : un symbole ici signifie que le franchissement est actif.</translation>
    </message>
    <message>
        <source>Level: the ETCS level; empty while it is unknown.</source>
        <translation>Niveau : le niveau ETCS ; vide tant qu’il est inconnu.</translation>
    </message>
    <message>
        <source>Brake: a symbol here means that ETCS is braking.</source>
        <translation>Frein : un symbole ici signifie que l’ETCS freine.</translation>
    </message>
    <message>
        <source>Radio: the state of the connection; empty without one.</source>
        <translation>Radio : l’état de la connexion ; vide en son absence.</translation>
    </message>
    <message>
        <source>Text messages: important ones on top in bold, the newest first.</source>
        <translation>Messages : les plus importants en haut et en gras, le plus récent d’abord.</translation>
    </message>
    <message>
        <source>Distance scale: metres ahead of the train. It is stretched near the train.</source>
        <translation>Échelle des distances : mètres en aval du train. Elle est dilatée près du train.</translation>
    </message>
    <message>
        <source>Orders ahead: each symbol stands on the place where its order will be shown.</source>
        <translation>Ordres en aval : chaque symbole est placé là où son ordre s’affichera.</translation>
    </message>
    <message>
        <source>Gradient: in per mille; light and + uphill, dark and - downhill.</source>
        <translation>Déclivité : en pour mille ; clair et + en rampe, foncé et - en pente.</translation>
    </message>
    <message>
        <source>Speed profile: it narrows where the limit falls. At the yellow line, prepare to brake.</source>
        <translation>Profil de vitesse : il se rétrécit là où la limite baisse. À la ligne jaune, préparez-vous à freiner.</translation>
    </message>
    <message>
        <source>Planning area: in Full Supervision it shows the track ahead.</source>
        <translation>Zone de planification : en Supervision complète, elle montre la voie en aval.</translation>
    </message>
    <message>
        <source>Geographical position: shown here when the trackside has given one.</source>
        <translation>Position géographique : affichée ici lorsque le sol en a transmis une.</translation>
    </message>
    <message>
        <source>Clock: local time.</source>
        <translation>Horloge : l’heure locale.</translation>
    </message>
    <message>
        <source>Spare area: ETCS shows nothing here.</source>
        <translation>Zone libre : l’ETCS n’affiche rien ici.</translation>
    </message>
    <message>
        <source>A menu. Dark labels are not available now; keys 1 to 9 and 0 press the buttons by their place.</source>
        <translation>Un menu. Les libellés sombres sont indisponibles ; les touches 1 à 9 et 0 actionnent les boutons selon leur place.</translation>
    </message>
    <message>
        <source>Check the values, then touch the field at the top to confirm the answer in it.</source>
        <translation>Vérifiez les valeurs, puis touchez le champ du haut pour confirmer la réponse qu’il contient.</translation>
    </message>
    <message>
        <source>The data that the on-board holds. A value is shown only while it is valid.</source>
        <translation>Les données que détient le bord. Une valeur n’est affichée que tant qu’elle est valide.</translation>
    </message>
    <message>
        <source>The ETCS version that the on-board now operates.</source>
        <translation>La version ETCS que le bord utilise actuellement.</translation>
    </message>
    <message>
        <source>Enter a value with the keys, then touch the field itself to accept it.</source>
        <translation>Saisissez une valeur avec les touches, puis touchez le champ lui-même pour l’accepter.</translation>
    </message>
    <message>
        <source>Touch it to select it. Touch the selected field to accept its value.</source>
        <translation>Touchez le champ pour le choisir. Touchez le champ choisi pour accepter sa valeur.</translation>
    </message>
    <message>
        <source>Touch here to show or hide the speed and distance limits.</source>
        <translation>Touchez ici pour afficher ou masquer les limites de vitesse et de distance.</translation>
    </message>
    <message>
        <source>Touch it to acknowledge.</source>
        <translation>Touchez pour acquitter.</translation>
    </message>
    <message>
        <source>Hard key: it does what the screen shows beside it, which is nothing now.</source>
        <translation>Touche physique : elle fait ce que l’écran affiche à côté d’elle, donc rien pour l’instant.</translation>
    </message>
    <message>
        <source>Puts its value in the selected field. Press again within 2 seconds for its letters, if any.</source>
        <translation>Place sa valeur dans le champ choisi. Appuyez de nouveau dans les 2 secondes pour ses lettres éventuelles.</translation>
    </message>
    <message>
        <source>Echo texts: the values so far, white once accepted. ++++ in red is invalid, in yellow unusual.</source>
        <translation>Textes d’écho : les valeurs saisies, en blanc une fois acceptées. ++++ en rouge est non valide, en jaune inhabituel.</translation>
    </message>
    <message>
        <source>Train speed: grey is normal, white means a target ahead, yellow means brake, orange is too fast, and red means that ETCS brakes.</source>
        <translation>Vitesse du train : le gris est normal, le blanc annonce un but, le jaune demande de freiner, l’orange signale une survitesse, et au rouge l’ETCS freine.</translation>
    </message>
    <message>
        <source>Speed limits: the hook marks the permitted speed. A white or yellow arc runs down to the target speed; an orange or red one up to where ETCS brakes. Medium grey is the release speed, or a target hook.</source>
        <translation>Limites de vitesse : le crochet marque la vitesse autorisée. Un arc blanc ou jaune descend jusqu’à la vitesse but ; un arc orange ou rouge monte jusqu’à la prise en charge. Le gris moyen est la vitesse de libération, ou un crochet de but.</translation>
    </message>
    <message>
        <source>Train speed: grey is normal, yellow means brake, orange is too fast, and red means that ETCS brakes. White, for a target ahead, is seen only where the railway asks for it. A white dot on the dial is the set speed of the cruise control.</source>
        <translation>Vitesse du train : le gris est normal, le jaune demande de freiner, l’orange signale une survitesse, et au rouge l’ETCS freine. Le blanc, pour un but en aval, n’apparaît que si le réseau le demande. Un point blanc sur le cadran est la vitesse imposée du régulateur.</translation>
    </message>
    <message>
        <source>Speed limits: the hook marks the permitted speed. A yellow arc runs down to the target speed; an orange or red one up to where ETCS brakes. Medium grey is the release speed, or a target hook.</source>
        <translation>Limites de vitesse : le crochet marque la vitesse autorisée. Un arc jaune descend jusqu’à la vitesse but ; un arc orange ou rouge monte jusqu’à la prise en charge. Le gris moyen est la vitesse de libération, ou un crochet de but.</translation>
    </message>
    <message>
        <source>Speed increase: the speed limit rises there, to the number beside it.</source>
        <translation>Augmentation de vitesse : la vitesse limite y monte à la valeur inscrite à côté.</translation>
    </message>
    <message>
        <source>Speed decrease: the speed limit falls there, to the number beside it. 0 is a stop.</source>
        <translation>Réduction de vitesse : la vitesse limite y descend à la valeur inscrite à côté. 0 est un arrêt.</translation>
    </message>
    <message>
        <source>Time to indication: where the railway asks for it, a white square grows in the last 14 s before you must brake. In Limited Supervision, the lowest supervised speed is shown here.</source>
        <translation>Temps avant indication : si le réseau le demande, un carré blanc grandit pendant les 14 s qui précèdent le moment de freiner. En Supervision limitée, la vitesse contrôlée la plus basse s’affiche ici.</translation>
    </message>
    <message>
        <source>Speed profile: it narrows where the limit falls. At the yellow line, begin to brake. The line comes nearer when you run faster.</source>
        <translation>Profil de vitesse : il se rétrécit là où la limite baisse. À la ligne jaune, commencez à freiner. La ligne se rapproche quand vous roulez plus vite.</translation>
    </message>
    <message>
        <source>Planning area: it shows the track ahead in Full Supervision, and in On Sight while the limits are shown.</source>
        <translation>Zone de planification : elle montre la voie en aval en Supervision complète, et en Marche à vue tant que les limites sont affichées.</translation>
    </message>
    <message>
        <source>Isolation: the on-board is cut off from the brakes and supervises nothing.</source>
        <translation>Isolement : le bord est isolé des freins et ne contrôle rien.</translation>
    </message>
    <message>
        <source>Display off: the on-board has no power, or this desk is closed.</source>
        <translation>Écran éteint : le bord est hors tension, ou ce pupitre est fermé.</translation>
    </message>
    <message>
        <source>a balise group was missed, misplaced or unreadable.</source>
        <translation>un groupe de balises était manquant, mal placé ou illisible.</translation>
    </message>
    <message>
        <source>a balise sent its default telegram.</source>
        <translation>une balise a émis son télégramme par défaut.</translation>
    </message>
    <message>
        <source>no message came from the RBC within the time allowed.</source>
        <translation>aucun message du RBC n’est arrivé dans le délai permis.</translation>
    </message>
    <message>
        <source>speed limits are not yet known for the whole length of the train.</source>
        <translation>les limites de vitesse ne sont pas encore connues sur toute la longueur du train.</translation>
    </message>
    <message>
        <source>the train moved when, or in a direction in which, it must not.</source>
        <translation>le train s’est déplacé à un moment ou dans un sens interdit.</translation>
    </message>
    <message>
        <source>shunting is not allowed.</source>
        <translation>la manœuvre n’est pas autorisée.</translation>
    </message>
    <message>
        <source>the RBC did not answer the request for shunting.</source>
        <translation>le RBC n’a pas répondu à la demande de manœuvre.</translation>
    </message>
    <message>
        <source>the trackside uses a system version that this on-board lacks.</source>
        <translation>le sol utilise une version système que ce bord n’a pas.</translation>
    </message>
    <message>
        <source>a source other than the driver changed them.</source>
        <translation>une source autre que le conducteur les a modifiées.</translation>
    </message>
    <message>
        <source>the RBC does not accept a train whose position it cannot confirm.</source>
        <translation>le RBC n’accepte pas un train dont il ne peut confirmer la position.</translation>
    </message>
    <message>
        <source>the train ran past the end of its authority.</source>
        <translation>le train a dépassé sa fin d’autorisation.</translation>
    </message>
    <message>
        <source>the train entered the new level without an authority.</source>
        <translation>le train est entré dans le nouveau niveau sans autorisation de mouvement.</translation>
    </message>
    <message>
        <source>the train ran further than Staff Responsible allows.</source>
        <translation>le train est allé plus loin que ne le permet le mode Responsabilité agent.</translation>
    </message>
    <message>
        <source>the train passed a balise group that shunting must not pass.</source>
        <translation>le train a franchi un groupe de balises interdit en Manœuvre.</translation>
    </message>
    <message>
        <source>the train passed a balise group that Staff Responsible must not pass.</source>
        <translation>le train a franchi un groupe de balises interdit en Responsabilité agent.</translation>
    </message>
    <message>
        <source>the RBC ordered the train to stop.</source>
        <translation>le RBC a ordonné l’arrêt du train.</translation>
    </message>
    <message>
        <source>the train reversed further than allowed.</source>
        <translation>le train a reculé plus loin que permis.</translation>
    </message>
    <message>
        <source>the train is outside the stored speed and gradient profiles.</source>
        <translation>le train est hors des profils de vitesse et de déclivité mémorisés.</translation>
    </message>
    <message>
        <source>the train is too heavy for the route ahead.</source>
        <translation>le train est trop lourd pour l’itinéraire en aval.</translation>
    </message>
    <message>
        <source>the train is too large for the route ahead.</source>
        <translation>le train dépasse le gabarit de l’itinéraire en aval.</translation>
    </message>
    <message>
        <source>the train cannot use the power supply ahead.</source>
        <translation>le train ne peut pas utiliser l’alimentation électrique en aval.</translation>
    </message>
    <message>
        <source>no radio of the train is registered with a network.</source>
        <translation>aucune radio du train n’est inscrite à un réseau.</translation>
    </message>
    <message>
        <source>It is not available now.</source>
        <translation>Indisponible pour le moment.</translation>
    </message>
    <message>
        <source>Hold it for 2 seconds, then let go.</source>
        <translation>Maintenez l’appui 2 secondes, puis relâchez.</translation>
    </message>
    <message>
        <source>Key $value</source>
        <translation>Touche $value</translation>
    </message>
    <message>
        <source>From $least to $most in steps of $step.</source>
        <translation>De $least à $most par pas de $step.</translation>
    </message>
    <message>
        <source>From $least to $most.</source>
        <translation>De $least à $most.</translation>
    </message>
    <message>
        <source>This value is unusual.</source>
        <translation>Cette valeur est inhabituelle.</translation>
    </message>
    <message>
        <source>This value is not valid: enter another.</source>
        <translation>Cette valeur n’est pas valide : saisissez-en une autre.</translation>
    </message>
    <message>
        <source>$title window</source>
        <translation>Fenêtre $title</translation>
    </message>
    <message>
        <source>Now $speed km/h.</source>
        <translation>Actuellement $speed km/h.</translation>
    </message>
    <message>
        <source>permitted</source>
        <translation>autorisée</translation>
    </message>
    <message>
        <source>brake intervention</source>
        <translation>prise en charge</translation>
    </message>
    <message>
        <source>target</source>
        <translation>but</translation>
    </message>
    <message>
        <source>release</source>
        <translation>libération</translation>
    </message>
    <message>
        <source>Now: $speeds.</source>
        <translation>Actuellement : $speeds.</translation>
    </message>
    <message>
        <source>Tunnel stopping area: in an emergency, this is a place to stop. F6 shows or hides it.</source>
        <translation>Zone d’arrêt en tunnel : en cas d’urgence, c’est un endroit où s’arrêter. F6 l’affiche ou la masque.</translation>
    </message>
    <message>
        <source>Geographical position: the track kilometre. F8 shows or hides it.</source>
        <translation>Position géographique : le point kilométrique. F8 l’affiche ou le masque.</translation>
    </message>
    <message>
        <source>Planning area: this key shows or hides it.</source>
        <translation>Zone de planification : cette touche l’affiche ou la masque.</translation>
    </message>
    <message>
        <source>A menu. Press the key under a number. Dark lines are not available now.</source>
        <translation>Un menu. Appuyez sur la touche sous un numéro. Les lignes sombres sont indisponibles.</translation>
    </message>
    <message>
        <source>Check the values, answer with F7 or F8, and accept the answer with the Enter key at the right.</source>
        <translation>Vérifiez les valeurs, répondez par F7 ou F8, puis acceptez la réponse avec la touche Entrée, à droite.</translation>
    </message>
    <message>
        <source>Enter a value with the keys below the screen, and accept it with the Enter key at the right. If the window asks whether the entry is complete, press Up or Down until F3 says Yes.</source>
        <translation>Saisissez une valeur avec les touches sous l’écran, et acceptez-la avec la touche Entrée, à droite. Si la fenêtre demande si la saisie est terminée, appuyez sur ▲ ou ▼ jusqu’à ce que F3 indique Oui.</translation>
    </message>
    <message>
        <source>This Enter key accepts the value of the selected field.</source>
        <translation>Cette touche Entrée accepte la valeur du champ sélectionné.</translation>
    </message>
</context>
</TS>
