<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made. No railway has approved this wording. -->
<TS version="2.1" language="sv_SE">
<context>
    <name></name>
    <message>
        <source>Main</source>
        <translation>Meny</translation>
    </message>
    <message>
        <source>Over-
ride</source>
        <translation>Stopp-
pass.</translation>
    </message>
    <message>
        <source>Data
view</source>
        <translation>Visa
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
        <translation>Förar-ID</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Tågdata</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivå</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Tågnummer</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Växling</translation>
    </message>
    <message>
        <source>Exit Shunting</source>
        <translation>Avsluta växling</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Ej ledande</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Behåll växling</translation>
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
        <translation>Adhesion</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>SR-hastighet / sträcka</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Tågintegritet</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Systemversion</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>Ange VBC</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>Ta bort VBC</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Kontakta senaste RBC</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Använd kortnummer</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>Ange RBC-data</translation>
    </message>
    <message>
        <source>Radio Network ID</source>
        <translation>Radionät-ID</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Välj typ</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Ange data</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Stoppassage</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Special</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Inställningar</translation>
    </message>
    <message>
        <source>RBC contact</source>
        <translation>RBC-kontakt</translation>
    </message>
    <message>
        <source>Radio network ID</source>
        <translation>Radionät-ID</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Språk</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volym</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Ljusstyrka</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>RBC-data</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Bekräfta tågdata</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>Bekräfta angiven VBC</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>Bekräfta borttagning av VBC</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Visa data</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Inmatning av tågdata klar?</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>Inmatning av RBC-data klar?</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>Inmatning av SR-hastighet / sträcka klar?</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>Inmatning för att ange VBC klar?</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>Inmatning för att ta bort VBC klar?</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Tågtyp</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Tågkategori</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Längd (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Bromstal</translation>
    </message>
    <message>
        <source>Maximum speed (km/h)</source>
        <translation>Största hastighet (km/h)</translation>
    </message>
    <message>
        <source>Axle load category</source>
        <translation>Axellastkategori</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Trycktät</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Lastprofil</translation>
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
        <translation>SR-hastighet (km/h)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>SR-sträcka (m)</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>VBC-kod</translation>
    </message>
    <message>
        <source>Confirmation</source>
        <translation>Bekräftelse</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Aktiv systemversion</translation>
    </message>
    <message>
        <source>Level 0</source>
        <translation>Nivå 0</translation>
    </message>
    <message>
        <source>Level 1</source>
        <translation>Nivå 1</translation>
    </message>
    <message>
        <source>Level 2</source>
        <translation>Nivå 2</translation>
    </message>
    <message>
        <source>Level 3</source>
        <translation>Nivå 3</translation>
    </message>
    <message>
        <source>Non slippery rail</source>
        <translation>Ej halt spår</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Halt spår</translation>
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
        <translation>Utanför GC</translation>
    </message>
    <message>
        <source>VBC #%1 set code</source>
        <translation>Kod för VBC %1</translation>
    </message>
    <message>
        <source>TRN</source>
        <translation>Tåg-
nr</translation>
    </message>
    <message>
        <source>ETCS isolated</source>
        <translation>ETCS frånkopplat</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Balisläsfel</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Fel i markutrustning</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Kommunikationsfel</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Övergång till FS</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Övergång till OS</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Otillåten rullning</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>SH nekad</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>SH-begäran misslyckades</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Markutrustning ej kompatibel</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Tågdata ändrade</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Tåget avvisat</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Obehörig passage av EOA / LOA</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Inget MA mottaget vid nivåövergång</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>SR-sträcka överskriden</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Stopporder i SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Stopporder i SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Nödstopp</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>RV-sträcka överskriden</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Banbeskrivning saknas</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Olämplig tågväg – axellastkategori</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Olämplig tågväg – lastprofil</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Olämplig tågväg – strömsystem</translation>
    </message>
    <message>
        <source>Radio network registration failed</source>
        <translation>Registrering i radionätet misslyckades</translation>
    </message>
    <message>
        <source>%1 brake demand</source>
        <translation>%1 begär broms</translation>
    </message>
    <message>
        <source>%1 needs data</source>
        <translation>%1 behöver data</translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>Fel i %1</translation>
    </message>
    <message>
        <source>%1 is not available</source>
        <translation>%1 är inte tillgängligt</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Plankorsning ej skyddad</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Kvittering</translation>
    </message>
    <message>
        <source>ETCS driver display</source>
        <translation>ETCS-förarpanel</translation>
    </message>
    <message>
        <source>The display is dark</source>
        <translation>Skärmen är släckt</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Hastighet</translation>
    </message>
    <message>
        <source>Permitted speed</source>
        <translation>Tillåten hastighet</translation>
    </message>
    <message>
        <source>Target speed</source>
        <translation>Målhastighet</translation>
    </message>
    <message>
        <source>Target distance</source>
        <translation>Målavstånd</translation>
    </message>
    <message>
        <source>Release speed</source>
        <translation>Frisläppningshastighet</translation>
    </message>
    <message>
        <source>Set speed</source>
        <translation>Inställd hastighet</translation>
    </message>
    <message>
        <source>Time to indication</source>
        <translation>Tid till indikering</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Driftläge</translation>
    </message>
    <message>
        <source>Announced</source>
        <translation>Aviserad</translation>
    </message>
    <message>
        <source>Brake intervention</source>
        <translation>Bromsingripande</translation>
    </message>
    <message>
        <source>Text message</source>
        <translation>Textmeddelande</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fönster</translation>
    </message>
    <message>
        <source>Please wait</source>
        <translation>Vänta</translation>
    </message>
    <message>
        <source>not valid</source>
        <translation>ogiltigt</translation>
    </message>
    <message>
        <source>unusual</source>
        <translation>ovanligt</translation>
    </message>
    <message>
        <source>Trip</source>
        <translation>Nödstopp</translation>
    </message>
    <message>
        <source>Post Trip</source>
        <translation>Efter nödstopp</translation>
    </message>
    <message>
        <source>On Sight</source>
        <translation>På sikt</translation>
    </message>
    <message>
        <source>Staff Responsible</source>
        <translation>Särskilt ansvar</translation>
    </message>
    <message>
        <source>Full Supervision</source>
        <translation>Full övervakning</translation>
    </message>
    <message>
        <source>Stand By</source>
        <translation>Beredskap</translation>
    </message>
    <message>
        <source>Reversing</source>
        <translation>Backning</translation>
    </message>
    <message>
        <source>Unfitted</source>
        <translation>Outrustat område</translation>
    </message>
    <message>
        <source>System Failure</source>
        <translation>Systemfel</translation>
    </message>
    <message>
        <source>National System</source>
        <translation>Nationellt system</translation>
    </message>
    <message>
        <source>Limited Supervision</source>
        <translation>Begränsad övervakning</translation>
    </message>
    <message>
        <source>Level NTC</source>
        <translation>Nivå NTC</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Kvittera</translation>
    </message>
    <message>
        <source>Confirm track ahead free</source>
        <translation>Bekräfta fritt spår framåt</translation>
    </message>
    <message>
        <source>Show or hide the limits</source>
        <translation>Visa eller dölj gränserna</translation>
    </message>
    <message>
        <source>Geographical position</source>
        <translation>Geografisk position</translation>
    </message>
    <message>
        <source>Tunnel stopping area</source>
        <translation>Stopplats i tunnel</translation>
    </message>
    <message>
        <source>Scroll up</source>
        <translation>Rulla uppåt</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Rulla nedåt</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Stäng</translation>
    </message>
    <message>
        <source>Scale up</source>
        <translation>Öka skalan</translation>
    </message>
    <message>
        <source>Scale down</source>
        <translation>Minska skalan</translation>
    </message>
    <message>
        <source>Hide the planning area</source>
        <translation>Dölj planeringsytan</translation>
    </message>
    <message>
        <source>Show the planning area</source>
        <translation>Visa planeringsytan</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Nästa sida</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Föregående sida</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Radera</translation>
    </message>
    <message>
        <source>Previous field</source>
        <translation>Föregående fält</translation>
    </message>
    <message>
        <source>Next field</source>
        <translation>Nästa fält</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Fler</translation>
    </message>
    <message>
        <source>Entry complete</source>
        <translation>Inmatning klar</translation>
    </message>
</context>
</TS>
