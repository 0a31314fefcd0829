<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made. No railway has approved this wording. -->
<TS version="2.1" language="cs_CZ">
<context>
    <name></name>
    <message>
        <source>Main</source>
        <translation>Menu</translation>
    </message>
    <message>
        <source>Over-
ride</source>
        <translation>Potla-
čení</translation>
    </message>
    <message>
        <source>Data
view</source>
        <translation>Přehl.
dat</translation>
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
        <translation>ID strojvedoucího</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Data vlaku</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Úroveň</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Číslo vlaku</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Posun</translation>
    </message>
    <message>
        <source>Exit Shunting</source>
        <translation>Ukončit posun</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Nikoliv vedoucí</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Zachovat posun</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Rádiová data</translation>
    </message>
    <message>
        <source>EOA</source>
        <translation>EOA</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Adheze</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>Rychlost / vzdálenost SR</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Celistvost vlaku</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Verze systému</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>Nastavit VBC</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>Odstranit VBC</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Spojit s poslední RBC</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Použít zkrácené číslo</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>Zadat data RBC</translation>
    </message>
    <message>
        <source>Radio Network ID</source>
        <translation>ID rádiové sítě</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Vybrat typ</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Zadat data</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Potlačení</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Speciální</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Nastavení</translation>
    </message>
    <message>
        <source>RBC contact</source>
        <translation>Spojení s RBC</translation>
    </message>
    <message>
        <source>Radio network ID</source>
        <translation>ID rádiové sítě</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Jazyk</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Hlasitost</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Jas</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>Data RBC</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Potvrdit data vlaku</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>Potvrdit nastavení VBC</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>Potvrdit odstranění VBC</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Přehled dat</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Zadání dat vlaku dokončeno?</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>Zadání dat RBC dokončeno?</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>Zadání rychlosti / vzdálenosti SR dokončeno?</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>Zadání pro nastavení VBC dokončeno?</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>Zadání pro odstranění VBC dokončeno?</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Typ vlaku</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Kategorie vlaku</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Délka (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Brzdicí procenta</translation>
    </message>
    <message>
        <source>Maximum speed (km/h)</source>
        <translation>Max. rychlost (km/h)</translation>
    </message>
    <message>
        <source>Axle load category</source>
        <translation>Hmotnost na nápravu</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Tlakotěsnost</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Obrys vozidla</translation>
    </message>
    <message>
        <source>RBC ID</source>
        <translation>ID RBC</translation>
    </message>
    <message>
        <source>RBC phone number</source>
        <translation>Telefonní číslo RBC</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>Rychlost SR (km/h)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>Vzdálenost SR (m)</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>Kód VBC</translation>
    </message>
    <message>
        <source>Confirmation</source>
        <translation>Potvrzení</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Používaná verze</translation>
    </message>
    <message>
        <source>Level 0</source>
        <translation>Úroveň 0</translation>
    </message>
    <message>
        <source>Level 1</source>
        <translation>Úroveň 1</translation>
    </message>
    <message>
        <source>Level 2</source>
        <translation>Úroveň 2</translation>
    </message>
    <message>
        <source>Level 3</source>
        <translation>Úroveň 3</translation>
    </message>
    <message>
        <source>Non slippery rail</source>
        <translation>Nekluzká kolej</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Kluzká kolej</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Ne</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ano</translation>
    </message>
    <message>
        <source>Out of GC</source>
        <translation>Mimo GC</translation>
    </message>
    <message>
        <source>VBC #%1 set code</source>
        <translation>Kód nastavení VBC %1</translation>
    </message>
    <message>
        <source>TRN</source>
        <translation>Č. vlaku</translation>
    </message>
    <message>
        <source>ETCS isolated</source>
        <translation>ETCS izolováno</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Chyba čtení balízy</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Porucha traťové části</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Chyba komunikace</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Vstup do FS</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Vstup do OS</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Nežádoucí pohyb</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>SH odmítnut</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>Žádost o SH selhala</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Traťová část není kompatibilní</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Data vlaku změněna</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Vlak odmítnut</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Nedovolené projetí EOA / LOA</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Při změně úrovně nepřijato MA</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>Vzdálenost SR překročena</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Příkaz k zastavení v SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Příkaz k zastavení v SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Nouzové zastavení</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>Vzdálenost RV překročena</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Chybí popis tratě</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Nevhodná cesta – hmotnost na nápravu</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Nevhodná cesta – obrys vozidla</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Nevhodná cesta – trakční soustava</translation>
    </message>
    <message>
        <source>Radio network registration failed</source>
        <translation>Registrace do rádiové sítě selhala</translation>
    </message>
    <message>
        <source>%1 brake demand</source>
        <translation>%1 požaduje brzdění</translation>
    </message>
    <message>
        <source>%1 needs data</source>
        <translation>%1 vyžaduje data</translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>Porucha %1</translation>
    </message>
    <message>
        <source>%1 is not available</source>
        <translation>%1 není k dispozici</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Přejezd není zabezpečen</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Potvrzení</translation>
    </message>
    <message>
        <source>ETCS driver display</source>
        <translation>Displej ETCS strojvedoucího</translation>
    </message>
    <message>
        <source>The display is dark</source>
        <translation>Displej je zhasnutý</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Rychlost</translation>
    </message>
    <message>
        <source>Permitted speed</source>
        <translation>Dovolená rychlost</translation>
    </message>
    <message>
        <source>Target speed</source>
        <translation>Cílová rychlost</translation>
    </message>
    <message>
        <source>Target distance</source>
        <translation>Vzdálenost k cíli</translation>
    </message>
    <message>
        <source>Release speed</source>
        <translation>Uvolňovací rychlost</translation>
    </message>
    <message>
        <source>Set speed</source>
        <translation>Nastavená rychlost</translation>
    </message>
    <message>
        <source>Time to indication</source>
        <translation>Čas do indikace</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Mód</translation>
    </message>
    <message>
        <source>Announced</source>
        <translation>Ohlášeno</translation>
    </message>
    <message>
        <source>Brake intervention</source>
        <translation>Zásah brzdy</translation>
    </message>
    <message>
        <source>Text message</source>
        <translation>Textová zpráva</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Okno</translation>
    </message>
    <message>
        <source>Please wait</source>
        <translation>Čekejte prosím</translation>
    </message>
    <message>
        <source>not valid</source>
        <translation>neplatné</translation>
    </message>
    <message>
        <source>unusual</source>
        <translation>neobvyklé</translation>
    </message>
    <message>
        <source>Trip</source>
        <translation>Nedovolené projetí</translation>
    </message>
    <message>
        <source>Post Trip</source>
        <translation>Po nedovoleném projetí</translation>
    </message>
    <message>
        <source>On Sight</source>
        <translation>Podle rozhledu</translation>
    </message>
    <message>
        <source>Staff Responsible</source>
        <translation>Na odpovědnost strojvedoucího</translation>
    </message>
    <message>
        <source>Full Supervision</source>
        <translation>Plný dohled</translation>
    </message>
    <message>
        <source>Stand By</source>
        <translation>Pohotovostní stav</translation>
    </message>
    <message>
        <source>Reversing</source>
        <translation>Reverz</translation>
    </message>
    <message>
        <source>Unfitted</source>
        <translation>Nevybavená trať</translation>
    </message>
    <message>
        <source>System Failure</source>
        <translation>Porucha systému</translation>
    </message>
    <message>
        <source>National System</source>
        <translation>Národní systém</translation>
    </message>
    <message>
        <source>Limited Supervision</source>
        <translation>Omezený dohled</translation>
    </message>
    <message>
        <source>Level NTC</source>
        <translation>Úroveň NTC</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Potvrdit</translation>
    </message>
    <message>
        <source>Confirm track ahead free</source>
        <translation>Potvrdit volnou kolej před vlakem</translation>
    </message>
    <message>
        <source>Show or hide the limits</source>
        <translation>Zobrazit nebo skrýt limity</translation>
    </message>
    <message>
        <source>Geographical position</source>
        <translation>Zeměpisná poloha</translation>
    </message>
    <message>
        <source>Tunnel stopping area</source>
        <translation>Oblast zastavení v tunelu</translation>
    </message>
    <message>
        <source>Scroll up</source>
        <translation>Posunout nahoru</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Posunout dolů</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Zavřít</translation>
    </message>
    <message>
        <source>Scale up</source>
        <translation>Zvětšit měřítko</translation>
    </message>
    <message>
        <source>Scale down</source>
        <translation>Zmenšit měřítko</translation>
    </message>
    <message>
        <source>Hide the planning area</source>
        <translation>Skrýt plánovací oblast</translation>
    </message>
    <message>
        <source>Show the planning area</source>
        <translation>Zobrazit plánovací oblast</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Další strana</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Předchozí strana</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Smazat</translation>
    </message>
    <message>
        <source>Previous field</source>
        <translation>Předchozí pole</translation>
    </message>
    <message>
        <source>Next field</source>
        <translation>Další pole</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Další</translation>
    </message>
    <message>
        <source>Entry complete</source>
        <translation>Zadání dokončeno</translation>
    </message>
</context>
</TS>
