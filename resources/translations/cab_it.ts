<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made. No railway has approved this wording. -->
<TS version="2.1" language="it_IT">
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
        <translation>Vedi
dati</translation>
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
        <translation>ID macchinista</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Dati treno</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Livello</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Numero treno</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Manovra</translation>
    </message>
    <message>
        <source>Exit Shunting</source>
        <translation>Uscita da Manovra</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Non di testa</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Mantieni Manovra</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Dati radio</translation>
    </message>
    <message>
        <source>EOA</source>
        <translation>EOA</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Aderenza</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>Velocità / distanza SR</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Integrità treno</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Versione di sistema</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>Imposta VBC</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>Rimuovi VBC</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Contatta ultimo RBC</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Usa numero breve</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>Inserisci dati RBC</translation>
    </message>
    <message>
        <source>Radio Network ID</source>
        <translation>ID rete radio</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Scegli tipo</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Inser. dati</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Override</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Speciale</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Impostazioni</translation>
    </message>
    <message>
        <source>RBC contact</source>
        <translation>Contatto RBC</translation>
    </message>
    <message>
        <source>Radio network ID</source>
        <translation>ID rete radio</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Lingua</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Luminosità</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>Dati RBC</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Convalida dati treno</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>Convalida impostazione VBC</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>Convalida rimozione VBC</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Visualizzazione dati</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Inserimento dati treno completato?</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>Inserimento dati RBC completato?</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>Inserimento velocità / distanza SR completato?</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>Impostazione VBC completata?</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>Rimozione VBC completata?</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Tipo di treno</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Categoria treno</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Lunghezza (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Massa frenata (%)</translation>
    </message>
    <message>
        <source>Maximum speed (km/h)</source>
        <translation>Velocità max (km/h)</translation>
    </message>
    <message>
        <source>Axle load category</source>
        <translation>Categoria peso assiale</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Tenuta stagna</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Sagoma</translation>
    </message>
    <message>
        <source>RBC ID</source>
        <translation>ID RBC</translation>
    </message>
    <message>
        <source>RBC phone number</source>
        <translation>Telefono RBC</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>Velocità SR (km/h)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>Distanza SR (m)</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>Codice VBC</translation>
    </message>
    <message>
        <source>Confirmation</source>
        <translation>Conferma</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Versione in uso</translation>
    </message>
    <message>
        <source>Level 0</source>
        <translation>Livello 0</translation>
    </message>
    <message>
        <source>Level 1</source>
        <translation>Livello 1</translation>
    </message>
    <message>
        <source>Level 2</source>
        <translation>Livello 2</translation>
    </message>
    <message>
        <source>Level 3</source>
        <translation>Livello 3</translation>
    </message>
    <message>
        <source>Non slippery rail</source>
        <translation>Aderenza normale</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Aderenza ridotta</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sì</translation>
    </message>
    <message>
        <source>Out of GC</source>
        <translation>Oltre GC</translation>
    </message>
    <message>
        <source>VBC #%1 set code</source>
        <translation>Codice VBC n. %1</translation>
    </message>
    <message>
        <source>TRN</source>
        <translation>N. treno</translation>
    </message>
    <message>
        <source>ETCS isolated</source>
        <translation>ETCS isolato</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Errore lettura boa</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Guasto del sistema di terra</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Errore di comunicazione</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Ingresso in FS</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Ingresso in OS</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Movimento indebito</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>SH rifiutato</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>Richiesta SH fallita</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Sistema di terra non compatibile</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Dati treno modificati</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Treno rifiutato</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Superamento indebito di EOA / LOA</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Nessuna MA alla transizione di livello</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>Distanza SR superata</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Ordine di arresto in SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Ordine di arresto in SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Arresto di emergenza</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>Distanza RV superata</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Nessuna descrizione della linea</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Itinerario non idoneo – peso assiale</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Itinerario non idoneo – sagoma</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Itinerario non idoneo – sistema di trazione</translation>
    </message>
    <message>
        <source>Radio network registration failed</source>
        <translation>Registrazione alla rete radio fallita</translation>
    </message>
    <message>
        <source>%1 brake demand</source>
        <translation>Richiesta di frenatura %1</translation>
    </message>
    <message>
        <source>%1 needs data</source>
        <translation>%1 richiede dati</translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>%1 guasto</translation>
    </message>
    <message>
        <source>%1 is not available</source>
        <translation>%1 non disponibile</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Passaggio a livello non protetto</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Riconoscimento</translation>
    </message>
    <message>
        <source>ETCS driver display</source>
        <translation>Display ETCS del macchinista</translation>
    </message>
    <message>
        <source>The display is dark</source>
        <translation>Il display è spento</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocità</translation>
    </message>
    <message>
        <source>Permitted speed</source>
        <translation>Velocità consentita</translation>
    </message>
    <message>
        <source>Target speed</source>
        <translation>Velocità obiettivo</translation>
    </message>
    <message>
        <source>Target distance</source>
        <translation>Distanza obiettivo</translation>
    </message>
    <message>
        <source>Release speed</source>
        <translation>Velocità di rilascio</translation>
    </message>
    <message>
        <source>Set speed</source>
        <translation>Velocità impostata</translation>
    </message>
    <message>
        <source>Time to indication</source>
        <translation>Tempo all’indicazione</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modo operativo</translation>
    </message>
    <message>
        <source>Announced</source>
        <translation>Annunciato</translation>
    </message>
    <message>
        <source>Brake intervention</source>
        <translation>Intervento della frenatura</translation>
    </message>
    <message>
        <source>Text message</source>
        <translation>Messaggio di testo</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Finestra</translation>
    </message>
    <message>
        <source>Please wait</source>
        <translation>Attendere</translation>
    </message>
    <message>
        <source>not valid</source>
        <translation>non valido</translation>
    </message>
    <message>
        <source>unusual</source>
        <translation>insolito</translation>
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
        <translation>Marcia a vista</translation>
    </message>
    <message>
        <source>Staff Responsible</source>
        <translation>Responsabilità del personale</translation>
    </message>
    <message>
        <source>Full Supervision</source>
        <translation>Supervisione completa</translation>
    </message>
    <message>
        <source>Stand By</source>
        <translation>Stand By</translation>
    </message>
    <message>
        <source>Reversing</source>
        <translation>Retrocessione</translation>
    </message>
    <message>
        <source>Unfitted</source>
        <translation>Linea non attrezzata</translation>
    </message>
    <message>
        <source>System Failure</source>
        <translation>Guasto di sistema</translation>
    </message>
    <message>
        <source>National System</source>
        <translation>Sistema nazionale</translation>
    </message>
    <message>
        <source>Limited Supervision</source>
        <translation>Supervisione limitata</translation>
    </message>
    <message>
        <source>Level NTC</source>
        <translation>Livello NTC</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Riconosci</translation>
    </message>
    <message>
        <source>Confirm track ahead free</source>
        <translation>Conferma binario libero a valle</translation>
    </message>
    <message>
        <source>Show or hide the limits</source>
        <translation>Mostra o nascondi i limiti</translation>
    </message>
    <message>
        <source>Geographical position</source>
        <translation>Posizione geografica</translation>
    </message>
    <message>
        <source>Tunnel stopping area</source>
        <translation>Area di fermata in galleria</translation>
    </message>
    <message>
        <source>Scroll up</source>
        <translation>Scorri in su</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Scorri in giù</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Chiudi</translation>
    </message>
    <message>
        <source>Scale up</source>
        <translation>Aumenta la scala</translation>
    </message>
    <message>
        <source>Scale down</source>
        <translation>Riduci la scala</translation>
    </message>
    <message>
        <source>Hide the planning area</source>
        <translation>Nascondi l’area di pianificazione</translation>
    </message>
    <message>
        <source>Show the planning area</source>
        <translation>Mostra l’area di pianificazione</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Pagina successiva</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Pagina precedente</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Cancella</translation>
    </message>
    <message>
        <source>Previous field</source>
        <translation>Campo precedente</translation>
    </message>
    <message>
        <source>Next field</source>
        <translation>Campo successivo</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Altro</translation>
    </message>
    <message>
        <source>Entry complete</source>
        <translation>Inserimento completato</translation>
    </message>
</context>
</TS>
