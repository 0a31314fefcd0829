<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made. No railway has approved this wording. -->
<TS version="2.1" language="de_DE">
<context>
    <name></name>
    <message>
        <source>Main</source>
        <translation>Menü</translation>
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
        <translation>Daten</translation>
    </message>
    <message>
        <source>Spec</source>
        <translation>Spez.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Driver ID</source>
        <translation>Tf-Nummer</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Zugdaten</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Zugnummer</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Rangieren</translation>
    </message>
    <message>
        <source>Exit Shunting</source>
        <translation>Rangieren beenden</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Nicht führend</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Rangieren beibehalten</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Funkdaten</translation>
    </message>
    <message>
        <source>EOA</source>
        <translation>EOA</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Reibwert</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>SR-Geschw. / Distanz</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Zugintegrität</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Systemversion</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>VBC setzen</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>VBC entfernen</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Letztes RBC anrufen</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Kurzwahl verwenden</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>RBC-Daten eingeben</translation>
    </message>
    <message>
        <source>Radio Network ID</source>
        <translation>Funknetz-ID</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Typ wählen</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Daten eing.</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Override</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Spezial</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>RBC contact</source>
        <translation>RBC-Kontakt</translation>
    </message>
    <message>
        <source>Radio network ID</source>
        <translation>Funknetz-ID</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Helligkeit</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>RBC-Daten</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Zugdaten bestätigen</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>VBC setzen bestätigen</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>VBC entfernen bestätigen</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Datenansicht</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Zugdateneingabe vollständig?</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>RBC-Dateneingabe vollständig?</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>Eingabe SR-Geschw. / Distanz vollständig?</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>Eingabe VBC setzen vollständig?</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>Eingabe VBC entfernen vollständig?</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Zugtyp</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Zugart</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Länge (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Bremshundertstel</translation>
    </message>
    <message>
        <source>Maximum speed (km/h)</source>
        <translation>Höchstgeschw. (km/h)</translation>
    </message>
    <message>
        <source>Axle load category</source>
        <translation>Achslastkategorie</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Druckdicht</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Lichtraumprofil</translation>
    </message>
    <message>
        <source>RBC ID</source>
        <translation>RBC-ID</translation>
    </message>
    <message>
        <source>RBC phone number</source>
        <translation>RBC-Rufnummer</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>SR-Geschw. (km/h)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>SR-Distanz (m)</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>VBC-Code</translation>
    </message>
    <message>
        <source>Confirmation</source>
        <translation>Bestätigung</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Aktive Systemversion</translation>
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
        <translation>Normaler Reibwert</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Geringer Reibwert</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>Out of GC</source>
        <translation>Über GC</translation>
    </message>
    <message>
        <source>VBC #%1 set code</source>
        <translation>Setzcode VBC %1</translation>
    </message>
    <message>
        <source>TRN</source>
        <translation>Zug-
nr.</translation>
    </message>
    <message>
        <source>ETCS isolated</source>
        <translation>ETCS abgeschaltet</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Balisenlesefehler</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Störung der Streckenausrüstung</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Verbindungsfehler</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Einfahrt in FS</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Einfahrt in OS</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Unzulässige Bewegung</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>SH abgelehnt</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>SH-Anfrage fehlgeschlagen</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Strecke nicht kompatibel</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Zugdaten geändert</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Zug abgewiesen</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Unerlaubte Vorbeifahrt an EOA / LOA</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Keine MA beim Levelwechsel erhalten</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>SR-Distanz überschritten</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Haltbefehl für SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Haltbefehl für SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Nothalt</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>RV-Distanz überschritten</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Keine Streckendaten</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Fahrweg ungeeignet – Achslastkategorie</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Fahrweg ungeeignet – Lichtraumprofil</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Fahrweg ungeeignet – Stromsystem</translation>
    </message>
    <message>
        <source>Radio network registration failed</source>
        <translation>Anmeldung im Funknetz fehlgeschlagen</translation>
    </message>
    <message>
        <source>%1 brake demand</source>
        <translation>%1 fordert Bremsung</translation>
    </message>
    <message>
        <source>%1 needs data</source>
        <translation>%1 benötigt Daten</translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>%1 gestört</translation>
    </message>
    <message>
        <source>%1 is not available</source>
        <translation>%1 nicht verfügbar</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Bahnübergang nicht gesichert</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Quittierung</translation>
    </message>
    <message>
        <source>ETCS driver display</source>
        <translation>ETCS-Führerraumanzeige</translation>
    </message>
    <message>
        <source>The display is dark</source>
        <translation>Die Anzeige ist dunkel</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>Permitted speed</source>
        <translation>Zulässige Geschwindigkeit</translation>
    </message>
    <message>
        <source>Target speed</source>
        <translation>Zielgeschwindigkeit</translation>
    </message>
    <message>
        <source>Target distance</source>
        <translation>Zielentfernung</translation>
    </message>
    <message>
        <source>Release speed</source>
        <translation>Entlassungsgeschwindigkeit</translation>
    </message>
    <message>
        <source>Set speed</source>
        <translation>Sollgeschwindigkeit</translation>
    </message>
    <message>
        <source>Time to indication</source>
        <translation>Zeit bis zur Bremsankündigung</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Betriebsart</translation>
    </message>
    <message>
        <source>Announced</source>
        <translation>Angekündigt</translation>
    </message>
    <message>
        <source>Brake intervention</source>
        <translation>Zwangsbremsung</translation>
    </message>
    <message>
        <source>Text message</source>
        <translation>Textmeldung</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>Please wait</source>
        <translation>Bitte warten</translation>
    </message>
    <message>
        <source>not valid</source>
        <translation>ungültig</translation>
    </message>
    <message>
        <source>unusual</source>
        <translation>ungewöhnlich</translation>
    </message>
    <message>
        <source>Trip</source>
        <translation>Trip</translation>
    </message>
    <message>
        <source>Post Trip</source>
        <translation>Nach Trip</translation>
    </message>
    <message>
        <source>On Sight</source>
        <translation>Fahrt auf Sicht</translation>
    </message>
    <message>
        <source>Staff Responsible</source>
        <translation>Fahrt in Personalverantwortung</translation>
    </message>
    <message>
        <source>Full Supervision</source>
        <translation>Vollüberwachung</translation>
    </message>
    <message>
        <source>Stand By</source>
        <translation>Bereitschaft</translation>
    </message>
    <message>
        <source>Reversing</source>
        <translation>Rückwärtsfahrt</translation>
    </message>
    <message>
        <source>Unfitted</source>
        <translation>Nicht ausgerüstet</translation>
    </message>
    <message>
        <source>System Failure</source>
        <translation>Systemfehler</translation>
    </message>
    <message>
        <source>National System</source>
        <translation>Nationales System</translation>
    </message>
    <message>
        <source>Limited Supervision</source>
        <translation>Teilüberwachung</translation>
    </message>
    <message>
        <source>Level NTC</source>
        <translation>Level NTC</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Quittieren</translation>
    </message>
    <message>
        <source>Confirm track ahead free</source>
        <translation>Gleis voraus frei bestätigen</translation>
    </message>
    <message>
        <source>Show or hide the limits</source>
        <translation>Grenzwerte ein- oder ausblenden</translation>
    </message>
    <message>
        <source>Geographical position</source>
        <translation>Geografische Position</translation>
    </message>
    <message>
        <source>Tunnel stopping area</source>
        <translation>Haltebereich im Tunnel</translation>
    </message>
    <message>
        <source>Scroll up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Scale up</source>
        <translation>Maßstab vergrößern</translation>
    </message>
    <message>
        <source>Scale down</source>
        <translation>Maßstab verkleinern</translation>
    </message>
    <message>
        <source>Hide the planning area</source>
        <translation>Streckenvorschau ausblenden</translation>
    </message>
    <message>
        <source>Show the planning area</source>
        <translation>Streckenvorschau einblenden</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Nächste Seite</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Vorige Seite</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Previous field</source>
        <translation>Voriges Feld</translation>
    </message>
    <message>
        <source>Next field</source>
        <translation>Nächstes Feld</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Weitere</translation>
    </message>
    <message>
        <source>Entry complete</source>
        <translation>Eingabe vollständig</translation>
    </message>
</context>
</TS>
