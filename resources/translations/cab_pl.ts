<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made. No railway has approved this wording. -->
<TS version="2.1" language="pl_PL">
<context>
    <name></name>
    <message>
        <source>Main</source>
        <translation>Menu</translation>
    </message>
    <message>
        <source>Over-
ride</source>
        <translation>Pomi-
nięcie</translation>
    </message>
    <message>
        <source>Data
view</source>
        <translation>Dane</translation>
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
        <translation>ID maszynisty</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Dane pociągu</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Poziom</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Numer pociągu</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Jazda manewrowa</translation>
    </message>
    <message>
        <source>Exit Shunting</source>
        <translation>Koniec manewrów</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Jazda podrzędna</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Utrzymaj manewry</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Dane radiowe</translation>
    </message>
    <message>
        <source>EOA</source>
        <translation>EOA</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Przyczepność</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>Prędkość / odległość SR</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Ciągłość pociągu</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Wersja systemu</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>Ustaw VBC</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>Usuń VBC</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Połącz z ostatnim RBC</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Użyj numeru skróconego</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>Wprowadź dane RBC</translation>
    </message>
    <message>
        <source>Radio Network ID</source>
        <translation>ID sieci radiowej</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Wybór typu</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Wpisz dane</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Pominięcie</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Specjalne</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ustawienia</translation>
    </message>
    <message>
        <source>RBC contact</source>
        <translation>Kontakt z RBC</translation>
    </message>
    <message>
        <source>Radio network ID</source>
        <translation>ID sieci radiowej</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Język</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Głośność</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Jasność</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>Dane RBC</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Zatwierdź dane pociągu</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>Zatwierdź ustawienie VBC</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>Zatwierdź usunięcie VBC</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Podgląd danych</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Dane pociągu kompletne?</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>Dane RBC kompletne?</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>Prędkość / odległość SR wprowadzone?</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>Dane do ustawienia VBC kompletne?</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>Dane do usunięcia VBC kompletne?</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Typ pociągu</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Kategoria pociągu</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Długość (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Procent masy hamującej</translation>
    </message>
    <message>
        <source>Maximum speed (km/h)</source>
        <translation>Prędkość maks. (km/h)</translation>
    </message>
    <message>
        <source>Axle load category</source>
        <translation>Kategoria nacisku osi</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Szczelność</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Skrajnia</translation>
    </message>
    <message>
        <source>RBC ID</source>
        <translation>ID RBC</translation>
    </message>
    <message>
        <source>RBC phone number</source>
        <translation>Numer telefonu RBC</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>Prędkość SR (km/h)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>Odległość SR (m)</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>Kod VBC</translation>
    </message>
    <message>
        <source>Confirmation</source>
        <translation>Potwierdzenie</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Używana wersja</translation>
    </message>
    <message>
        <source>Level 0</source>
        <translation>Poziom 0</translation>
    </message>
    <message>
        <source>Level 1</source>
        <translation>Poziom 1</translation>
    </message>
    <message>
        <source>Level 2</source>
        <translation>Poziom 2</translation>
    </message>
    <message>
        <source>Level 3</source>
        <translation>Poziom 3</translation>
    </message>
    <message>
        <source>Non slippery rail</source>
        <translation>Szyny nieśliskie</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Szyny śliskie</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Tak</translation>
    </message>
    <message>
        <source>Out of GC</source>
        <translation>Poza GC</translation>
    </message>
    <message>
        <source>VBC #%1 set code</source>
        <translation>Kod ustawienia VBC %1</translation>
    </message>
    <message>
        <source>TRN</source>
        <translation>Nr poc.</translation>
    </message>
    <message>
        <source>ETCS isolated</source>
        <translation>ETCS odłączony</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Błąd odczytu balisy</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Usterka urządzeń przytorowych</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Błąd komunikacji</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Wjazd w FS</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Wjazd w OS</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Zbiegnięcie pociągu</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>Odmowa SH</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>Żądanie SH nieudane</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Urządzenia przytorowe niezgodne</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Zmieniono dane pociągu</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Pociąg odrzucony</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Nieuprawnione minięcie EOA / LOA</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Brak MA przy zmianie poziomu</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>Przekroczona odległość SR</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Nakaz zatrzymania w SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Nakaz zatrzymania w SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Zatrzymanie awaryjne</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>Przekroczona odległość RV</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Brak opisu toru</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Droga nieodpowiednia – nacisk osi</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Droga nieodpowiednia – skrajnia</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Droga nieodpowiednia – system zasilania</translation>
    </message>
    <message>
        <source>Radio network registration failed</source>
        <translation>Rejestracja w sieci radiowej nieudana</translation>
    </message>
    <message>
        <source>%1 brake demand</source>
        <translation>%1 żąda hamowania</translation>
    </message>
    <message>
        <source>%1 needs data</source>
        <translation>%1 wymaga danych</translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>Awaria %1</translation>
    </message>
    <message>
        <source>%1 is not available</source>
        <translation>%1 niedostępny</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Przejazd niezabezpieczony</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Potwierdzenie</translation>
    </message>
    <message>
        <source>ETCS driver display</source>
        <translation>Monitor ETCS maszynisty</translation>
    </message>
    <message>
        <source>The display is dark</source>
        <translation>Monitor jest wygaszony</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Prędkość</translation>
    </message>
    <message>
        <source>Permitted speed</source>
        <translation>Prędkość dozwolona</translation>
    </message>
    <message>
        <source>Target speed</source>
        <translation>Prędkość docelowa</translation>
    </message>
    <message>
        <source>Target distance</source>
        <translation>Odległość do celu</translation>
    </message>
    <message>
        <source>Release speed</source>
        <translation>Prędkość zwolnienia</translation>
    </message>
    <message>
        <source>Set speed</source>
        <translation>Prędkość zadana</translation>
    </message>
    <message>
        <source>Time to indication</source>
        <translation>Czas do wskazania</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Tryb</translation>
    </message>
    <message>
        <source>Announced</source>
        <translation>Zapowiedziano</translation>
    </message>
    <message>
        <source>Brake intervention</source>
        <translation>Interwencja hamulca</translation>
    </message>
    <message>
        <source>Text message</source>
        <translation>Komunikat tekstowy</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Okno</translation>
    </message>
    <message>
        <source>Please wait</source>
        <translation>Proszę czekać</translation>
    </message>
    <message>
        <source>not valid</source>
        <translation>nieprawidłowe</translation>
    </message>
    <message>
        <source>unusual</source>
        <translation>nietypowe</translation>
    </message>
    <message>
        <source>Trip</source>
        <translation>Zatrzymanie przez system</translation>
    </message>
    <message>
        <source>Post Trip</source>
        <translation>Po zatrzymaniu przez system</translation>
    </message>
    <message>
        <source>On Sight</source>
        <translation>Na widoczność</translation>
    </message>
    <message>
        <source>Staff Responsible</source>
        <translation>Odpowiedzialność personelu</translation>
    </message>
    <message>
        <source>Full Supervision</source>
        <translation>Pełny nadzór</translation>
    </message>
    <message>
        <source>Stand By</source>
        <translation>Gotowość</translation>
    </message>
    <message>
        <source>Reversing</source>
        <translation>Cofanie</translation>
    </message>
    <message>
        <source>Unfitted</source>
        <translation>Linia niewyposażona</translation>
    </message>
    <message>
        <source>System Failure</source>
        <translation>Awaria systemu</translation>
    </message>
    <message>
        <source>National System</source>
        <translation>System krajowy</translation>
    </message>
    <message>
        <source>Limited Supervision</source>
        <translation>Ograniczony nadzór</translation>
    </message>
    <message>
        <source>Level NTC</source>
        <translation>Poziom NTC</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Potwierdź</translation>
    </message>
    <message>
        <source>Confirm track ahead free</source>
        <translation>Potwierdź wolny tor przed pociągiem</translation>
    </message>
    <message>
        <source>Show or hide the limits</source>
        <translation>Pokaż lub ukryj ograniczenia</translation>
    </message>
    <message>
        <source>Geographical position</source>
        <translation>Pozycja geograficzna</translation>
    </message>
    <message>
        <source>Tunnel stopping area</source>
        <translation>Miejsce zatrzymania w tunelu</translation>
    </message>
    <message>
        <source>Scroll up</source>
        <translation>Przewiń w górę</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Przewiń w dół</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Zamknij</translation>
    </message>
    <message>
        <source>Scale up</source>
        <translation>Zwiększ skalę</translation>
    </message>
    <message>
        <source>Scale down</source>
        <translation>Zmniejsz skalę</translation>
    </message>
    <message>
        <source>Hide the planning area</source>
        <translation>Ukryj obszar planowania</translation>
    </message>
    <message>
        <source>Show the planning area</source>
        <translation>Pokaż obszar planowania</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Następna strona</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Poprzednia strona</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Usuń</translation>
    </message>
    <message>
        <source>Previous field</source>
        <translation>Poprzednie pole</translation>
    </message>
    <message>
        <source>Next field</source>
        <translation>Następne pole</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Więcej</translation>
    </message>
    <message>
        <source>Entry complete</source>
        <translation>Dane kompletne</translation>
    </message>
</context>
</TS>
