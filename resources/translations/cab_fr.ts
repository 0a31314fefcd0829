<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made. No railway has approved this wording. -->
<TS version="2.1" language="fr_FR">
<context>
    <name></name>
    <message>
        <source>Main</source>
        <translation>Menu</translation>
    </message>
    <message>
        <source>Over-
ride</source>
        <translation>Fran-
chir</translation>
    </message>
    <message>
        <source>Data
view</source>
        <translation>Voir
infos</translation>
    </message>
    <message>
        <source>Spec</source>
        <translation>Spéc.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Démarrer</translation>
    </message>
    <message>
        <source>Driver ID</source>
        <translation>ID conducteur</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Données train</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Numéro de train</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Manœuvre</translation>
    </message>
    <message>
        <source>Exit Shunting</source>
        <translation>Quitter manœuvre</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Non en tête</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Maintenir manœuvre</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Données radio</translation>
    </message>
    <message>
        <source>EOA</source>
        <translation>EOA</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Adhérence</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>Vitesse / distance SR</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Intégrité du train</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Version système</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>Activer VBC</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>Retirer VBC</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Appeler le dernier RBC</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Utiliser le numéro court</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>Saisir les données RBC</translation>
    </message>
    <message>
        <source>Radio Network ID</source>
        <translation>ID réseau radio</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Choix type</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Saisie libre</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Franchissement</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Spécial</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>RBC contact</source>
        <translation>Contact RBC</translation>
    </message>
    <message>
        <source>Radio network ID</source>
        <translation>ID réseau radio</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Luminosité</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>Données RBC</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Valider les données train</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>Valider l’activation du VBC</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>Valider le retrait du VBC</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Affichage des données</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Saisie des données train terminée ?</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>Saisie des données RBC terminée ?</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>Saisie vitesse / distance SR terminée ?</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>Saisie du VBC à activer terminée ?</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>Saisie du VBC à retirer terminée ?</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Type de train</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Catégorie de train</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Longueur (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Pourcentage de freinage</translation>
    </message>
    <message>
        <source>Maximum speed (km/h)</source>
        <translation>Vitesse maximale (km/h)</translation>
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
    <message>
        <source>RBC ID</source>
        <translation>ID RBC</translation>
    </message>
    <message>
        <source>RBC phone number</source>
        <translation>N° de téléphone RBC</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>Vitesse SR (km/h)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>Distance SR (m)</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>Code VBC</translation>
    </message>
    <message>
        <source>Confirmation</source>
        <translation>Confirmation</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Version système utilisée</translation>
    </message>
    <message>
        <source>Level 0</source>
        <translation>Niveau 0</translation>
    </message>
    <message>
        <source>Level 1</source>
        <translation>Niveau 1</translation>
    </message>
    <message>
        <source>Level 2</source>
        <translation>Niveau 2</translation>
    </message>
    <message>
        <source>Level 3</source>
        <translation>Niveau 3</translation>
    </message>
    <message>
        <source>Non slippery rail</source>
        <translation>Rail non glissant</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Rail glissant</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>Out of GC</source>
        <translation>Hors GC</translation>
    </message>
    <message>
        <source>VBC #%1 set code</source>
        <translation>Code du VBC n° %1</translation>
    </message>
    <message>
        <source>TRN</source>
        <translation>N° train</translation>
    </message>
    <message>
        <source>ETCS isolated</source>
        <translation>ETCS isolé</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Erreur de lecture de balise</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Dérangement au sol</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Erreur de communication</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Entrée en FS</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Entrée en OS</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Dérive du train</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>SH refusé</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>Échec de la demande SH</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Sol non compatible</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Données train modifiées</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Train rejeté</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Franchissement non autorisé de l’EOA / LOA</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Pas de MA reçue à la transition de niveau</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>Distance SR dépassée</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Ordre d’arrêt en SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Ordre d’arrêt en SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Arrêt d’urgence</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>Distance RV dépassée</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Pas de description de la voie</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Itinéraire inadapté – charge à l’essieu</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Itinéraire inadapté – gabarit</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Itinéraire inadapté – système de traction</translation>
    </message>
    <message>
        <source>Radio network registration failed</source>
        <translation>Échec de l’inscription au réseau radio</translation>
    </message>
    <message>
        <source>%1 brake demand</source>
        <translation>Freinage demandé par %1</translation>
    </message>
    <message>
        <source>%1 needs data</source>
        <translation>%1 attend des données</translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>%1 en panne</translation>
    </message>
    <message>
        <source>%1 is not available</source>
        <translation>%1 non disponible</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Passage à niveau non protégé</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Acquittement</translation>
    </message>
    <message>
        <source>ETCS driver display</source>
        <translation>Écran de conduite ETCS</translation>
    </message>
    <message>
        <source>The display is dark</source>
        <translation>L’écran est éteint</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>Permitted speed</source>
        <translation>Vitesse autorisée</translation>
    </message>
    <message>
        <source>Target speed</source>
        <translation>Vitesse but</translation>
    </message>
    <message>
        <source>Target distance</source>
        <translation>Distance but</translation>
    </message>
    <message>
        <source>Release speed</source>
        <translation>Vitesse de libération</translation>
    </message>
    <message>
        <source>Set speed</source>
        <translation>Vitesse imposée</translation>
    </message>
    <message>
        <source>Time to indication</source>
        <translation>Temps avant indication</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Mode</translation>
    </message>
    <message>
        <source>Announced</source>
        <translation>Annoncé</translation>
    </message>
    <message>
        <source>Brake intervention</source>
        <translation>Prise en charge par le frein</translation>
    </message>
    <message>
        <source>Text message</source>
        <translation>Message</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenêtre</translation>
    </message>
    <message>
        <source>Please wait</source>
        <translation>Veuillez patienter</translation>
    </message>
    <message>
        <source>not valid</source>
        <translation>non valide</translation>
    </message>
    <message>
        <source>unusual</source>
        <translation>inhabituel</translation>
    </message>
    <message>
        <source>Trip</source>
        <translation>Train Trip</translation>
    </message>
    <message>
        <source>Post Trip</source>
        <translation>Après Train Trip</translation>
    </message>
    <message>
        <source>On Sight</source>
        <translation>Marche à vue</translation>
    </message>
    <message>
        <source>Staff Responsible</source>
        <translation>Responsabilité agent</translation>
    </message>
    <message>
        <source>Full Supervision</source>
        <translation>Supervision complète</translation>
    </message>
    <message>
        <source>Stand By</source>
        <translation>Attente</translation>
    </message>
    <message>
        <source>Reversing</source>
        <translation>Marche arrière</translation>
    </message>
    <message>
        <source>Unfitted</source>
        <translation>Non équipé</translation>
    </message>
    <message>
        <source>System Failure</source>
        <translation>Défaillance du système</translation>
    </message>
    <message>
        <source>National System</source>
        <translation>Système national</translation>
    </message>
    <message>
        <source>Limited Supervision</source>
        <translation>Supervision limitée</translation>
    </message>
    <message>
        <source>Level NTC</source>
        <translation>Niveau NTC</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Acquitter</translation>
    </message>
    <message>
        <source>Confirm track ahead free</source>
        <translation>Confirmer la voie libre en aval</translation>
    </message>
    <message>
        <source>Show or hide the limits</source>
        <translation>Afficher ou masquer les limites</translation>
    </message>
    <message>
        <source>Geographical position</source>
        <translation>Position géographique</translation>
    </message>
    <message>
        <source>Tunnel stopping area</source>
        <translation>Zone d’arrêt en tunnel</translation>
    </message>
    <message>
        <source>Scroll up</source>
        <translation>Défiler vers le haut</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Défiler vers le bas</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Scale up</source>
        <translation>Agrandir l’échelle</translation>
    </message>
    <message>
        <source>Scale down</source>
        <translation>Réduire l’échelle</translation>
    </message>
    <message>
        <source>Hide the planning area</source>
        <translation>Masquer la zone de planification</translation>
    </message>
    <message>
        <source>Show the planning area</source>
        <translation>Afficher la zone de planification</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Page suivante</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Page précédente</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Previous field</source>
        <translation>Champ précédent</translation>
    </message>
    <message>
        <source>Next field</source>
        <translation>Champ suivant</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Autres</translation>
    </message>
    <message>
        <source>Entry complete</source>
        <translation>Saisie terminée</translation>
    </message>
</context>
</TS>
