<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made. No railway has approved this wording. -->
<TS version="2.1" language="da_DK">
<context>
    <name></name>
    <message>
        <source>Main</source>
        <translation>Menu</translation>
    </message>
    <message>
        <source>Over-
ride</source>
        <translation>Pass.
stop</translation>
    </message>
    <message>
        <source>Data
view</source>
        <translation>Vis
data</translation>
    </message>
    <message>
        <source>Spec</source>
        <translation>Spec.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Driver ID</source>
        <translation>Fører-ID</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Togdata</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Tognummer</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Rangering</translation>
    </message>
    <message>
        <source>Exit Shunting</source>
        <translation>Afslut rangering</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Ikke-ledende</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Bevar rangering</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Radiodata</translation>
    </message>
    <message>
        <source>EOA</source>
        <translation>EOA</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Adhæsion</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>SR-hastighed / afstand</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Togintegritet</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Systemversion</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>Indstil VBC</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>Fjern VBC</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Kontakt seneste RBC</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Brug kortnummer</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>Indtast RBC-data</translation>
    </message>
    <message>
        <source>Radio Network ID</source>
        <translation>Radionet-ID</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Vælg type</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Indtast data</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Passage af stop</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Speciel</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Indstillinger</translation>
    </message>
    <message>
        <source>RBC contact</source>
        <translation>RBC-kontakt</translation>
    </message>
    <message>
        <source>Radio network ID</source>
        <translation>Radionet-ID</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprog</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lydstyrke</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Lysstyrke</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>RBC-data</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Bekræft togdata</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>Bekræft indstilling af VBC</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>Bekræft fjernelse af VBC</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Vis data</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Indtastning af togdata færdig?</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>Indtastning af RBC-data færdig?</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>Indtastning af SR-hastighed / afstand færdig?</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>Indtastning til indstilling af VBC færdig?</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>Indtastning til fjernelse af VBC færdig?</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Togtype</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Togkategori</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Længde (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Bremseprocent</translation>
    </message>
    <message>
        <source>Maximum speed (km/h)</source>
        <translation>Maks. hastighed (km/h)</translation>
    </message>
    <message>
        <source>Axle load category</source>
        <translation>Aksellastkategori</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Tryktæt</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Læsseprofil</translation>
    </message>
    <message>
        <source>RBC ID</source>
        <translation>RBC-ID</translation>
    </message>
    <message>
        <source>RBC phone number</source>
        <translation>RBC-telefonnummer</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>SR-hastighed (km/h)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>SR-afstand (m)</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>VBC-kode</translation>
    </message>
    <message>
        <source>Confirmation</source>
        <translation>Bekræftelse</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Aktiv systemversion</translation>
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
        <translation>Ikke glatte skinner</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Glatte skinner</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nej</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>Out of GC</source>
        <translation>Over GC</translation>
    </message>
    <message>
        <source>VBC #%1 set code</source>
        <translation>Kode for VBC %1</translation>
    </message>
    <message>
        <source>TRN</source>
        <translation>Tog-
nr.</translation>
    </message>
    <message>
        <source>ETCS isolated</source>
        <translation>ETCS isoleret</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Baliselæsefejl</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Fejl i infrastrukturen</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Kommunikationsfejl</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Overgang til FS</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Overgang til OS</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Utilsigtet bevægelse</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>SH afvist</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>SH-anmodning mislykkedes</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Infrastruktur ikke kompatibel</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Togdata ændret</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Toget er afvist</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Uautoriseret passage af EOA / LOA</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Ingen MA modtaget ved niveauskift</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>SR-afstand overskredet</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Stopordre i SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Stopordre i SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Nødstop</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>RV-afstand overskredet</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Ingen sporbeskrivelse</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Togvej uegnet – aksellastkategori</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Togvej uegnet – læsseprofil</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Togvej uegnet – kørestrømssystem</translation>
    </message>
    <message>
        <source>Radio network registration failed</source>
        <translation>Registrering på radionet mislykkedes</translation>
    </message>
    <message>
        <source>%1 brake demand</source>
        <translation>%1 kræver bremsning</translation>
    </message>
    <message>
        <source>%1 needs data</source>
        <translation>%1 mangler data</translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>Fejl i %1</translation>
    </message>
    <message>
        <source>%1 is not available</source>
        <translation>%1 er ikke tilgængelig</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Overkørsel ikke sikret</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Kvittering</translation>
    </message>
    <message>
        <source>ETCS driver display</source>
        <translation>ETCS-førerrumsskærm</translation>
    </message>
    <message>
        <source>The display is dark</source>
        <translation>Skærmen er slukket</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Hastighed</translation>
    </message>
    <message>
        <source>Permitted speed</source>
        <translation>Tilladt hastighed</translation>
    </message>
    <message>
        <source>Target speed</source>
        <translation>Målhastighed</translation>
    </message>
    <message>
        <source>Target distance</source>
        <translation>Målafstand</translation>
    </message>
    <message>
        <source>Release speed</source>
        <translation>Frigivelseshastighed</translation>
    </message>
    <message>
        <source>Set speed</source>
        <translation>Indstillet hastighed</translation>
    </message>
    <message>
        <source>Time to indication</source>
        <translation>Tid til indikation</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Driftstilstand</translation>
    </message>
    <message>
        <source>Announced</source>
        <translation>Varslet</translation>
    </message>
    <message>
        <source>Brake intervention</source>
        <translation>Bremseindgreb</translation>
    </message>
    <message>
        <source>Text message</source>
        <translation>Tekstmeddelelse</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Vindue</translation>
    </message>
    <message>
        <source>Please wait</source>
        <translation>Vent venligst</translation>
    </message>
    <message>
        <source>not valid</source>
        <translation>ugyldig</translation>
    </message>
    <message>
        <source>unusual</source>
        <translation>usædvanlig</translation>
    </message>
    <message>
        <source>Trip</source>
        <translation>Nødstop</translation>
    </message>
    <message>
        <source>Post Trip</source>
        <translation>Efter nødstop</translation>
    </message>
    <message>
        <source>On Sight</source>
        <translation>På sigt</translation>
    </message>
    <message>
        <source>Staff Responsible</source>
        <translation>Særligt ansvar</translation>
    </message>
    <message>
        <source>Full Supervision</source>
        <translation>Fuld overvågning</translation>
    </message>
    <message>
        <source>Stand By</source>
        <translation>Standby</translation>
    </message>
    <message>
        <source>Reversing</source>
        <translation>Bakning</translation>
    </message>
    <message>
        <source>Unfitted</source>
        <translation>Ikke udrustet</translation>
    </message>
    <message>
        <source>System Failure</source>
        <translation>Systemfejl</translation>
    </message>
    <message>
        <source>National System</source>
        <translation>Nationalt system</translation>
    </message>
    <message>
        <source>Limited Supervision</source>
        <translation>Begrænset overvågning</translation>
    </message>
    <message>
        <source>Level NTC</source>
        <translation>Niveau NTC</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Kvitter</translation>
    </message>
    <message>
        <source>Confirm track ahead free</source>
        <translation>Bekræft frit spor forude</translation>
    </message>
    <message>
        <source>Show or hide the limits</source>
        <translation>Vis eller skjul grænserne</translation>
    </message>
    <message>
        <source>Geographical position</source>
        <translation>Geografisk position</translation>
    </message>
    <message>
        <source>Tunnel stopping area</source>
        <translation>Standsningsområde i tunnel</translation>
    </message>
    <message>
        <source>Scroll up</source>
        <translation>Rul op</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Rul ned</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Luk</translation>
    </message>
    <message>
        <source>Scale up</source>
        <translation>Forstør skalaen</translation>
    </message>
    <message>
        <source>Scale down</source>
        <translation>Formindsk skalaen</translation>
    </message>
    <message>
        <source>Hide the planning area</source>
        <translation>Skjul planlægningsområdet</translation>
    </message>
    <message>
        <source>Show the planning area</source>
        <translation>Vis planlægningsområdet</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Næste side</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Forrige side</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Slet</translation>
    </message>
    <message>
        <source>Previous field</source>
        <translation>Forrige felt</translation>
    </message>
    <message>
        <source>Next field</source>
        <translation>Næste felt</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Flere</translation>
    </message>
    <message>
        <source>Entry complete</source>
        <translation>Indtastning færdig</translation>
    </message>
</context>
</TS>
