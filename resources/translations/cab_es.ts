<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made. No railway has approved this wording. -->
<TS version="2.1" language="es_ES">
<context>
    <name></name>
    <message>
        <source>Main</source>
        <translation>Menú</translation>
    </message>
    <message>
        <source>Over-
ride</source>
        <translation>Re-
base</translation>
    </message>
    <message>
        <source>Data
view</source>
        <translation>Ver
datos</translation>
    </message>
    <message>
        <source>Spec</source>
        <translation>Espec.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Driver ID</source>
        <translation>ID de maquinista</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Datos del tren</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Número de tren</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Maniobras</translation>
    </message>
    <message>
        <source>Exit Shunting</source>
        <translation>Salir de Maniobras</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>No titular</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Mantener Maniobras</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Datos de radio</translation>
    </message>
    <message>
        <source>EOA</source>
        <translation>EOA</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Adherencia</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>Velocidad / distancia SR</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Integridad del tren</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Versión del sistema</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>Establecer VBC</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>Eliminar VBC</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Contactar con último RBC</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Usar número corto</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>Introducir datos del RBC</translation>
    </message>
    <message>
        <source>Radio Network ID</source>
        <translation>ID de red de radio</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Elegir tipo</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Introd. datos</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Rebase</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Especial</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>RBC contact</source>
        <translation>Contacto con el RBC</translation>
    </message>
    <message>
        <source>Radio network ID</source>
        <translation>ID de red de radio</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Brillo</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>Datos del RBC</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Validar datos del tren</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>Validar establecer VBC</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>Validar eliminar VBC</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Ver datos</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>¿Datos del tren completos?</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>¿Datos del RBC completos?</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>¿Velocidad / distancia SR completas?</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>¿Datos para establecer VBC completos?</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>¿Datos para eliminar VBC completos?</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Tipo de tren</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Categoría del tren</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Longitud (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Porcentaje de frenado</translation>
    </message>
    <message>
        <source>Maximum speed (km/h)</source>
        <translation>Velocidad máx. (km/h)</translation>
    </message>
    <message>
        <source>Axle load category</source>
        <translation>Categoría carga por eje</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Estanco</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Gálibo</translation>
    </message>
    <message>
        <source>RBC ID</source>
        <translation>ID del RBC</translation>
    </message>
    <message>
        <source>RBC phone number</source>
        <translation>Teléfono del RBC</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>Velocidad SR (km/h)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>Distancia SR (m)</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>Código VBC</translation>
    </message>
    <message>
        <source>Confirmation</source>
        <translation>Confirmación</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Versión en uso</translation>
    </message>
    <message>
        <source>Level 0</source>
        <translation>Nivel 0</translation>
    </message>
    <message>
        <source>Level 1</source>
        <translation>Nivel 1</translation>
    </message>
    <message>
        <source>Level 2</source>
        <translation>Nivel 2</translation>
    </message>
    <message>
        <source>Level 3</source>
        <translation>Nivel 3</translation>
    </message>
    <message>
        <source>Non slippery rail</source>
        <translation>Adherencia normal</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Adherencia reducida</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>Out of GC</source>
        <translation>Excede GC</translation>
    </message>
    <message>
        <source>VBC #%1 set code</source>
        <translation>Código del VBC n.º %1</translation>
    </message>
    <message>
        <source>TRN</source>
        <translation>N.º tren</translation>
    </message>
    <message>
        <source>ETCS isolated</source>
        <translation>ETCS aislado</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Error de lectura de baliza</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Fallo del equipo de vía</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Error de comunicación</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Entrando en FS</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Entrando en OS</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Movimiento indebido</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>SH denegado</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>Solicitud de SH fallida</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Vía no compatible</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Datos del tren modificados</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Tren rechazado</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Rebase no autorizado de EOA / LOA</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>MA no recibida en la transición de nivel</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>Distancia SR superada</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Orden de parada en SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Orden de parada en SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Parada de emergencia</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>Distancia RV superada</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Sin descripción de vía</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Ruta no apta – carga por eje</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Ruta no apta – gálibo</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Ruta no apta – sistema de tracción</translation>
    </message>
    <message>
        <source>Radio network registration failed</source>
        <translation>Fallo de registro en la red de radio</translation>
    </message>
    <message>
        <source>%1 brake demand</source>
        <translation>%1 solicita freno</translation>
    </message>
    <message>
        <source>%1 needs data</source>
        <translation>%1 necesita datos</translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>Fallo de %1</translation>
    </message>
    <message>
        <source>%1 is not available</source>
        <translation>%1 no disponible</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Paso a nivel sin protección</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Reconocimiento</translation>
    </message>
    <message>
        <source>ETCS driver display</source>
        <translation>Pantalla ETCS del maquinista</translation>
    </message>
    <message>
        <source>The display is dark</source>
        <translation>La pantalla está apagada</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Permitted speed</source>
        <translation>Velocidad permitida</translation>
    </message>
    <message>
        <source>Target speed</source>
        <translation>Velocidad meta</translation>
    </message>
    <message>
        <source>Target distance</source>
        <translation>Distancia meta</translation>
    </message>
    <message>
        <source>Release speed</source>
        <translation>Velocidad de liberación</translation>
    </message>
    <message>
        <source>Set speed</source>
        <translation>Velocidad prefijada</translation>
    </message>
    <message>
        <source>Time to indication</source>
        <translation>Tiempo hasta la indicación</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modo</translation>
    </message>
    <message>
        <source>Announced</source>
        <translation>Anunciado</translation>
    </message>
    <message>
        <source>Brake intervention</source>
        <translation>Intervención del freno</translation>
    </message>
    <message>
        <source>Text message</source>
        <translation>Mensaje de texto</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Ventana</translation>
    </message>
    <message>
        <source>Please wait</source>
        <translation>Espere</translation>
    </message>
    <message>
        <source>not valid</source>
        <translation>no válido</translation>
    </message>
    <message>
        <source>unusual</source>
        <translation>inusual</translation>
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
        <translation>Marcha a la vista</translation>
    </message>
    <message>
        <source>Staff Responsible</source>
        <translation>Responsabilidad del maquinista</translation>
    </message>
    <message>
        <source>Full Supervision</source>
        <translation>Supervisión completa</translation>
    </message>
    <message>
        <source>Stand By</source>
        <translation>En espera</translation>
    </message>
    <message>
        <source>Reversing</source>
        <translation>Retroceso</translation>
    </message>
    <message>
        <source>Unfitted</source>
        <translation>No equipado</translation>
    </message>
    <message>
        <source>System Failure</source>
        <translation>Fallo del sistema</translation>
    </message>
    <message>
        <source>National System</source>
        <translation>Sistema nacional</translation>
    </message>
    <message>
        <source>Limited Supervision</source>
        <translation>Supervisión limitada</translation>
    </message>
    <message>
        <source>Level NTC</source>
        <translation>Nivel NTC</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Reconocer</translation>
    </message>
    <message>
        <source>Confirm track ahead free</source>
        <translation>Confirmar vía libre por delante</translation>
    </message>
    <message>
        <source>Show or hide the limits</source>
        <translation>Mostrar u ocultar los límites</translation>
    </message>
    <message>
        <source>Geographical position</source>
        <translation>Posición geográfica</translation>
    </message>
    <message>
        <source>Tunnel stopping area</source>
        <translation>Zona de parada en túnel</translation>
    </message>
    <message>
        <source>Scroll up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Scale up</source>
        <translation>Ampliar la escala</translation>
    </message>
    <message>
        <source>Scale down</source>
        <translation>Reducir la escala</translation>
    </message>
    <message>
        <source>Hide the planning area</source>
        <translation>Ocultar el área de planificación</translation>
    </message>
    <message>
        <source>Show the planning area</source>
        <translation>Mostrar el área de planificación</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Página siguiente</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Página anterior</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Previous field</source>
        <translation>Campo anterior</translation>
    </message>
    <message>
        <source>Next field</source>
        <translation>Campo siguiente</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>Entry complete</source>
        <translation>Datos completos</translation>
    </message>
</context>
</TS>
