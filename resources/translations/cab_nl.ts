<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made. No railway has approved this wording. -->
<TS version="2.1" language="nl_NL">
<context>
    <name></name>
    <message>
        <source>Main</source>
        <translation>Menu</translation>
    </message>
    <message>
        <source>Over-
ride</source>
        <translation>Over-
ride</translation>
    </message>
    <message>
        <source>Data
view</source>
        <translation>Data
tonen</translation>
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
        <translation>Machinist-ID</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Treingegevens</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Treinnummer</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Rangeren</translation>
    </message>
    <message>
        <source>Exit Shunting</source>
        <translation>Rangeren beëindigen</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Niet-leidend</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Rangeren aanhouden</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Radiogegevens</translation>
    </message>
    <message>
        <source>EOA</source>
        <translation>EOA</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Adhesie</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>SR-snelheid / afstand</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Treinintegriteit</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Systeemversie</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>VBC instellen</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>VBC verwijderen</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Laatste RBC oproepen</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Verkort nummer gebruiken</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>RBC-gegevens invoeren</translation>
    </message>
    <message>
        <source>Radio Network ID</source>
        <translation>Radionetwerk-ID</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Kies type</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Voer in</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Override</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Speciaal</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Instellingen</translation>
    </message>
    <message>
        <source>RBC contact</source>
        <translation>RBC-contact</translation>
    </message>
    <message>
        <source>Radio network ID</source>
        <translation>Radionetwerk-ID</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Taal</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Helderheid</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>RBC-gegevens</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Treingegevens bevestigen</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>VBC instellen bevestigen</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>VBC verwijderen bevestigen</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Gegevensoverzicht</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Invoer treingegevens voltooid?</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>Invoer RBC-gegevens voltooid?</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>Invoer SR-snelheid / afstand voltooid?</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>Invoer VBC instellen voltooid?</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>Invoer VBC verwijderen voltooid?</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Treintype</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Treincategorie</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Lengte (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Rempercentage</translation>
    </message>
    <message>
        <source>Maximum speed (km/h)</source>
        <translation>Max. snelheid (km/h)</translation>
    </message>
    <message>
        <source>Axle load category</source>
        <translation>Aslastcategorie</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Drukdicht</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Omgrenzingsprofiel</translation>
    </message>
    <message>
        <source>RBC ID</source>
        <translation>RBC-ID</translation>
    </message>
    <message>
        <source>RBC phone number</source>
        <translation>RBC-telefoonnummer</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>SR-snelheid (km/h)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>SR-afstand (m)</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>VBC-code</translation>
    </message>
    <message>
        <source>Confirmation</source>
        <translation>Bevestiging</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Actieve systeemversie</translation>
    </message>
    <message>
        <source>Level 0</source>
        <translation>Level 0</translation>
    </message>
    <message>
        <source>Level 1</source>
        <translation>Level 1</translation>
    </message>
    <message>
        <source>Level 2</source>
        <translation>Level 2</translation>
    </message>
    <message>
        <source>Level 3</source>
        <translation>Level 3</translation>
    </message>
    <message>
        <source>Non slippery rail</source>
        <translation>Geen glad spoor</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Glad spoor</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nee</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>Out of GC</source>
        <translation>Buiten GC</translation>
    </message>
    <message>
        <source>VBC #%1 set code</source>
        <translation>Instelcode VBC %1</translation>
    </message>
    <message>
        <source>TRN</source>
        <translation>Trein
nr.</translation>
    </message>
    <message>
        <source>ETCS isolated</source>
        <translation>ETCS geïsoleerd</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Balise-leesfout</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Storing baanapparatuur</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Communicatiefout</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Overgang naar FS</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Overgang naar OS</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Ongewenste beweging</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>SH geweigerd</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>SH-aanvraag mislukt</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Baan niet compatibel</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Treingegevens gewijzigd</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Trein geweigerd</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Onbevoegd passeren van EOA / LOA</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Geen MA ontvangen bij levelovergang</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>SR-afstand overschreden</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Stopopdracht SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Stopopdracht SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Noodstop</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>RV-afstand overschreden</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Geen baangegevens</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Rijweg ongeschikt – aslastcategorie</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Rijweg ongeschikt – omgrenzingsprofiel</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Rijweg ongeschikt – tractiesysteem</translation>
    </message>
    <message>
        <source>Radio network registration failed</source>
        <translation>Aanmelding bij radionetwerk mislukt</translation>
    </message>
    <message>
        <source>%1 brake demand</source>
        <translation>%1 vraagt remming</translation>
    </message>
    <message>
        <source>%1 needs data</source>
        <translation>%1 heeft gegevens nodig</translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>%1 gestoord</translation>
    </message>
    <message>
        <source>%1 is not available</source>
        <translation>%1 is niet beschikbaar</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Overweg niet beveiligd</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Bevestiging</translation>
    </message>
    <message>
        <source>ETCS driver display</source>
        <translation>ETCS-cabinescherm</translation>
    </message>
    <message>
        <source>The display is dark</source>
        <translation>Het scherm is donker</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Snelheid</translation>
    </message>
    <message>
        <source>Permitted speed</source>
        <translation>Toegestane snelheid</translation>
    </message>
    <message>
        <source>Target speed</source>
        <translation>Doelsnelheid</translation>
    </message>
    <message>
        <source>Target distance</source>
        <translation>Doelafstand</translation>
    </message>
    <message>
        <source>Release speed</source>
        <translation>Release speed</translation>
    </message>
    <message>
        <source>Set speed</source>
        <translation>Ingestelde snelheid</translation>
    </message>
    <message>
        <source>Time to indication</source>
        <translation>Tijd tot indicatie</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Announced</source>
        <translation>Aangekondigd</translation>
    </message>
    <message>
        <source>Brake intervention</source>
        <translation>Remingreep</translation>
    </message>
    <message>
        <source>Text message</source>
        <translation>Tekstbericht</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Venster</translation>
    </message>
    <message>
        <source>Please wait</source>
        <translation>Even wachten</translation>
    </message>
    <message>
        <source>not valid</source>
        <translation>ongeldig</translation>
    </message>
    <message>
        <source>unusual</source>
        <translation>ongebruikelijk</translation>
    </message>
    <message>
        <source>Trip</source>
        <translation>Trip</translation>
    </message>
    <message>
        <source>Post Trip</source>
        <translation>Post Trip</translation>
    </message>
    <message>
        <source>On Sight</source>
        <translation>Rijden op zicht</translation>
    </message>
    <message>
        <source>Staff Responsible</source>
        <translation>Verantwoordelijkheid personeel</translation>
    </message>
    <message>
        <source>Full Supervision</source>
        <translation>Volledige bewaking</translation>
    </message>
    <message>
        <source>Stand By</source>
        <translation>Stand-by</translation>
    </message>
    <message>
        <source>Reversing</source>
        <translation>Achteruitrijden</translation>
    </message>
    <message>
        <source>Unfitted</source>
        <translation>Niet uitgerust</translation>
    </message>
    <message>
        <source>System Failure</source>
        <translation>Systeemstoring</translation>
    </message>
    <message>
        <source>National System</source>
        <translation>Nationaal systeem</translation>
    </message>
    <message>
        <source>Limited Supervision</source>
        <translation>Beperkte bewaking</translation>
    </message>
    <message>
        <source>Level NTC</source>
        <translation>Level NTC</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Bevestigen</translation>
    </message>
    <message>
        <source>Confirm track ahead free</source>
        <translation>Spoor vooruit vrij bevestigen</translation>
    </message>
    <message>
        <source>Show or hide the limits</source>
        <translation>Grenswaarden tonen of verbergen</translation>
    </message>
    <message>
        <source>Geographical position</source>
        <translation>Geografische positie</translation>
    </message>
    <message>
        <source>Tunnel stopping area</source>
        <translation>Stopplaats in tunnel</translation>
    </message>
    <message>
        <source>Scroll up</source>
        <translation>Omhoog</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Omlaag</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Sluiten</translation>
    </message>
    <message>
        <source>Scale up</source>
        <translation>Schaal vergroten</translation>
    </message>
    <message>
        <source>Scale down</source>
        <translation>Schaal verkleinen</translation>
    </message>
    <message>
        <source>Hide the planning area</source>
        <translation>Planningsgebied verbergen</translation>
    </message>
    <message>
        <source>Show the planning area</source>
        <translation>Planningsgebied tonen</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Volgende pagina</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Vorige pagina</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Wissen</translation>
    </message>
    <message>
        <source>Previous field</source>
        <translation>Vorig veld</translation>
    </message>
    <message>
        <source>Next field</source>
        <translation>Volgend veld</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Meer</translation>
    </message>
    <message>
        <source>Entry complete</source>
        <translation>Invoer voltooid</translation>
    </message>
</context>
</TS>
