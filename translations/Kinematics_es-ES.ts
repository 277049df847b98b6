<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES" sourcelanguage="en_GB">
  <extra-translator>Model-translated: a language model wrote this Spanish, and no native speaker has reviewed it.</extra-translator>
  <context>
    <name>Kinematics</name>
    <message>
      <source>  a branch from {start} s to {end} s</source>
      <translation>  una rama de {start} s a {end} s</translation>
    </message>
    <message>
      <source> of {last}</source>
      <translation> de {last}</translation>
    </message>
    <message>
      <source>'link0', the first body of a DH table</source>
      <translation>'link0', el primer cuerpo de una tabla DH</translation>
    </message>
    <message>
      <source>, about {length:.4g} mm long</source>
      <translation>, de unos {length:.4g} mm de longitud</translation>
    </message>
    <message>
      <source>--choice says which linkage to build. Add --output, or leave it out.</source>
      <translation>--choice indica qué mecanismo construir. Añada --output, u omítalo.</translation>
    </message>
    <message>
      <source>--exclude takes one part, or two different ones. Repeat it for more.</source>
      <translation>--exclude admite una pieza, o dos distintas. Repítalo para excluir más.</translation>
    </message>
    <message>
      <source>--json gives their points, and --output their edges or faces.</source>
      <translation>--json da sus puntos, y --output, sus aristas o caras.</translation>
    </message>
    <message>
      <source>--limits needs --range, and --output for the document that gets them.</source>
      <translation>--limits necesita --range, y --output para el documento que los recibe.</translation>
    </message>
    <message>
      <source>--output builds this cognate of the choice</source>
      <translation>--output construye este cognado del mecanismo elegido</translation>
    </message>
    <message>
      <source>--output saves a FreeCAD document, so end {path} with .FCStd.</source>
      <translation>--output guarda un documento de FreeCAD, así que {path} debe acabar en .FCStd.</translation>
    </message>
    <message>
      <source>--plot draws the error of pairs or of a function. Leave it out for this task.</source>
      <translation>--plot dibuja el error de unos pares de valores o de una función. Omítalo en esta tarea.</translation>
    </message>
    <message>
      <source>--range makes its own motion. Give it only --hold, --clearance and pairs to exclude.</source>
      <translation>--range crea su propio movimiento. Dele solo --hold, --clearance y los pares que excluir.</translation>
    </message>
    <message>
      <source>--step saves a STEP file, so end {path} with .step.</source>
      <translation>--step guarda un archivo STEP, así que {path} debe acabar en .step.</translation>
    </message>
    <message>
      <source>--to writes a mechanism file. To save a FreeCAD document, use --output.</source>
      <translation>--to escribe un archivo de mecanismo. Para guardar un documento de FreeCAD, use --output.</translation>
    </message>
    <message>
      <source>0 (a)</source>
      <translation>0 (a)</translation>
    </message>
    <message>
      <source>0 (v)</source>
      <translation>0 (v)</translation>
    </message>
    <message>
      <source>0 shows the joints' own axes, and each step finds one more.</source>
      <translation>El 0 muestra los ejes de las propias articulaciones, y cada paso halla uno más.</translation>
    </message>
    <message>
      <source>A DH table has only hinges and slides, and {joint} is a {type} joint. Make it of those.</source>
      <translation>Una tabla DH solo tiene pares de revolución y prismáticos, y {joint} es de tipo {type}. Compóngala con esos pares.</translation>
    </message>
    <message>
      <source>A bound of 0 is no demand.</source>
      <translation>Una cota de 0 no exige nada.</translation>
    </message>
    <message>
      <source>A box of {body!r} is {box}. Give [xmin, ymin, zmin, xmax, ymax, zmax].</source>
      <translation>Una caja de {body!r} es {box}. Dé [xmin, ymin, zmin, xmax, ymax, zmax].</translation>
    </message>
    <message>
      <source>A cell in {where} is too long. Check its quotes.</source>
      <translation>Hay una celda demasiado larga en {where}. Revise sus comillas.</translation>
    </message>
    <message>
      <source>A centre of curvature, constructed from velocities.</source>
      <translation>Un centro de curvatura, construido a partir de velocidades.</translation>
    </message>
    <message>
      <source>A clearance lies between two different parts. Choose another.</source>
      <translation>Una holgura se mide entre dos piezas distintas. Elija otra.</translation>
    </message>
    <message>
      <source>A clearance needs the parts' solids. Measure it in a FreeCAD document.</source>
      <translation>Una holgura necesita los sólidos de las piezas. Mídala en un documento de FreeCAD.</translation>
    </message>
    <message>
      <source>A constant may be added to all its values, as by mounting its dial at another angle.</source>
      <translation>Se puede sumar una constante a todos sus valores, como al montar su escala con otro ángulo.</translation>
    </message>
    <message>
      <source>A coordinate in the plane of motion.</source>
      <translation>Una coordenada en el plano del movimiento.</translation>
    </message>
    <message>
      <source>A crank-rocker, built as an assembly with FreeCAD's own joints and read back from it</source>
      <translation>Un mecanismo de manivela-balancín, construido como ensamblaje con las articulaciones de FreeCAD y leído de nuevo de él</translation>
    </message>
    <message>
      <source>A density must be a positive number of kilograms per cubic metre.</source>
      <translation>Una densidad debe ser un número positivo de kilogramos por metro cúbico.</translation>
    </message>
    <message>
      <source>A digest of what this was worked out from.</source>
      <translation>Una huella de los datos con los que se calculó esto.</translation>
    </message>
    <message>
      <source>A driving dyad can be added only in the plane. Drive the input link directly.</source>
      <translation>Solo se puede añadir una díada motriz en el plano. Accione directamente el eslabón de entrada.</translation>
    </message>
    <message>
      <source>A driving dyad needs a linkage without defects whose input swings by 150° at most. Choose another linkage, or drive its input directly.</source>
      <translation>Una díada motriz necesita un mecanismo sin defectos cuya entrada oscile 150° como máximo. Elija otro mecanismo, o accione directamente su entrada.</translation>
    </message>
    <message>
      <source>A duration must be a positive number of seconds.</source>
      <translation>Una duración debe ser un número positivo de segundos.</translation>
    </message>
    <message>
      <source>A dyad for three poses of the coupler</source>
      <translation>Una díada para tres posturas del acoplador</translation>
    </message>
    <message>
      <source>A formula</source>
      <translation>Una fórmula</translation>
    </message>
    <message>
      <source>A formula cannot contain {part!r}. Use numbers, t, pi, + - * / ^, min(a, b), max(a, b) and {functions}.</source>
      <translation>Una fórmula no puede contener {part!r}. Use números, t, pi, + - * / ^, min(a, b), max(a, b) y {functions}.</translation>
    </message>
    <message>
      <source>A formula of the time t in seconds, which gives degrees or millimetres: 30*sin(2*pi*t).</source>
      <translation>Una fórmula del tiempo t en segundos, que da grados o milímetros: 30*sin(2*pi*t).</translation>
    </message>
    <message>
      <source>A formula of the time t in seconds, which gives radians or millimetres.</source>
      <translation>Una fórmula del tiempo t en segundos, que da radianes o milímetros.</translation>
    </message>
    <message>
      <source>A four-bar, or a slider-crank.</source>
      <translation>Un cuadrilátero articulado, o un mecanismo de biela-manivela.</translation>
    </message>
    <message>
      <source>A function is given in a task file or a table, not in a FreeCAD document. Name one.</source>
      <translation>Una función se da en un archivo de tarea o en una tabla, no en un documento de FreeCAD. Indique uno.</translation>
    </message>
    <message>
      <source>A function needs from 2 to {most} finite pairs, not {count}.</source>
      <translation>Una función necesita de 2 a {most} pares finitos, no {count}.</translation>
    </message>
    <message>
      <source>A function of x, such as x^2 or sin(x).</source>
      <translation>Una función de x, como x^2 o sin(x).</translation>
    </message>
    <message>
      <source>A function task has exactly one of the keys {keys}. Give one.</source>
      <translation>Una tarea de función tiene exactamente una de las claves {keys}. Dé una.</translation>
    </message>
    <message>
      <source>A given axis is zero. Give a direction.</source>
      <translation>Un eje dado es nulo. Dé una dirección.</translation>
    </message>
    <message>
      <source>A given pivot or length lies outside the bounds. Widen them, or leave it out.</source>
      <translation>Un pivote o una longitud dados quedan fuera de las cotas. Amplíelas, u omita ese dato.</translation>
    </message>
    <message>
      <source>A hull of {body!r} has no volume. Give four or more [x, y, z], not in one plane.</source>
      <translation>Una envolvente convexa de {body!r} no tiene volumen. Dé cuatro o más [x, y, z] no coplanarios.</translation>
    </message>
    <message>
      <source>A joint of the pose {name!r} is gone. Store the pose again.</source>
      <translation>Una articulación de la postura {name!r} ya no existe. Guarde de nuevo la postura.</translation>
    </message>
    <message>
      <source>A link of no length cannot move. Give lengths above zero.</source>
      <translation>Un eslabón de longitud nula no puede moverse. Dé longitudes mayores que cero.</translation>
    </message>
    <message>
      <source>A link of {length} mm, from the picked pivot {fixed} to {moving} on the coupler, fits all three.</source>
      <translation>Un eslabón de {length} mm, del pivote elegido {fixed} a {moving} en el acoplador, cumple las tres.</translation>
    </message>
    <message>
      <source>A link that turns</source>
      <translation>Un eslabón que gira</translation>
    </message>
    <message>
      <source>A link, a pin in a fixed slot, or a slot of the part on a fixed pin.</source>
      <translation>Un eslabón, un pasador en una ranura fija, o una ranura de la pieza sobre un pasador fijo.</translation>
    </message>
    <message>
      <source>A linkage needs five links. Change a pose a little, or leave one out.</source>
      <translation>Un mecanismo necesita cinco eslabones. Cambie un poco una postura, u omita una.</translation>
    </message>
    <message>
      <source>A linkage needs two dyads. Change a pose a little, or leave one out.</source>
      <translation>Un mecanismo necesita dos díadas. Cambie un poco una postura, u omita una.</translation>
    </message>
    <message>
      <source>A linkage needs two poses or more, and there are {count}. Add a pose.</source>
      <translation>Un mecanismo necesita dos posturas o más, y hay {count}. Añada una postura.</translation>
    </message>
    <message>
      <source>A linkage passes already.</source>
      <translation>Ya hay un mecanismo que cumple.</translation>
    </message>
    <message>
      <source>A linkage would pass without any one of these poses: {numbers}.</source>
      <translation>Un mecanismo cumpliría si se omitiera una cualquiera de estas posturas: {numbers}.</translation>
    </message>
    <message>
      <source>A load of {label!r} has lost its part or a vector. Make it again.</source>
      <translation>Una carga de {label!r} ha perdido su pieza o un vector. Créela de nuevo.</translation>
    </message>
    <message>
      <source>A method, a start and a slider's angle are for poses in a plane. Leave them out.</source>
      <translation>El método, el valor inicial y el ángulo de la corredera son para posturas en un plano. Omítalos.</translation>
    </message>
    <message>
      <source>A motor can then drive it.</source>
      <translation>Así puede accionarla un motor.</translation>
    </message>
    <message>
      <source>A named point to take as the output instead.</source>
      <translation>Un punto con nombre que se toma como salida en su lugar.</translation>
    </message>
    <message>
      <source>A newer Kinematics workbench made this object. Update the add-on.</source>
      <translation>Este objeto se creó con una versión más reciente del banco de trabajo Cinemática. Actualice el complemento.</translation>
    </message>
    <message>
      <source>A path needs from 2 to {most} finite points, not {count}.</source>
      <translation>Una trayectoria necesita de 2 a {most} puntos finitos, no {count}.</translation>
    </message>
    <message>
      <source>A point has no time ratio. Choose a joint as the output.</source>
      <translation>Un punto no tiene razón de tiempos. Elija una articulación como salida.</translation>
    </message>
    <message>
      <source>A point has no transmission angle. Choose a joint as the output.</source>
      <translation>Un punto no tiene ángulo de transmisión. Elija una articulación como salida.</translation>
    </message>
    <message>
      <source>A pose must be a placement, a 4 × 4 transform, a copy of the part or a datum frame.</source>
      <translation>Una postura debe ser una ubicación, una transformación 4 × 4, una copia de la pieza o un sistema de referencia.</translation>
    </message>
    <message>
      <source>A pose needs a name. Type one.</source>
      <translation>Una postura necesita un nombre. Escriba uno.</translation>
    </message>
    <message>
      <source>A pose that the motion study uses was deleted. Edit the study.</source>
      <translation>Se ha eliminado una postura que usa el estudio de movimiento. Edite el estudio.</translation>
    </message>
    <message>
      <source>A pose's quaternion is zero. For no turn, give qw = 1.</source>
      <translation>El cuaternión de una postura es nulo. Para que no haya giro, dé qw = 1.</translation>
    </message>
    <message>
      <source>A quick return</source>
      <translation>Un retorno rápido</translation>
    </message>
    <message>
      <source>A range must run from a lower value to a higher one. Correct its ends.</source>
      <translation>Un intervalo debe ir de un valor menor a otro mayor. Corrija sus extremos.</translation>
    </message>
    <message>
      <source>A report is a web page, so end {path} with .html.</source>
      <translation>Un informe es una página web, así que {path} debe acabar en .html.</translation>
    </message>
    <message>
      <source>A rocker swings by more than 0° and less than 180°. Give such a swing.</source>
      <translation>Un balancín oscila más de 0° y menos de 180°. Dé una oscilación así.</translation>
    </message>
    <message>
      <source>A single hinge at ({x:.6g}, {y:.6g}) would do as well.</source>
      <translation>Un solo par de revolución en ({x:.6g}, {y:.6g}) serviría igual.</translation>
    </message>
    <message>
      <source>A sketch with the path: its points, or else its one curve.</source>
      <translation>Un croquis con la trayectoria: sus puntos o, si no los tiene, su única curva.</translation>
    </message>
    <message>
      <source>A slider</source>
      <translation>Una corredera</translation>
    </message>
    <message>
      <source>A slider cannot be the input here. After inserting, any joint can be driven.</source>
      <translation>Aquí una corredera no puede ser la entrada. Tras insertarlo, se puede accionar cualquier articulación.</translation>
    </message>
    <message>
      <source>A spreadsheet holds {most} frames at most. Ask for fewer, or export CSV.</source>
      <translation>Una hoja de cálculo admite {most} fotogramas como máximo. Pida menos, o exporte a CSV.</translation>
    </message>
    <message>
      <source>A step has drives, a pose to go to, or a circuit. Keep one of them.</source>
      <translation>Un paso tiene accionamientos, una postura de destino o un circuito. Deje solo una de esas cosas.</translation>
    </message>
    <message>
      <source>A step of the motion study is damaged. Make the study again.</source>
      <translation>Un paso del estudio de movimiento está dañado. Cree de nuevo el estudio.</translation>
    </message>
    <message>
      <source>A study, point or part that this requirement is for was deleted. Make it again.</source>
      <translation>Se ha eliminado un estudio, un punto o una pieza a que se refiere este requisito. Créelo de nuevo.</translation>
    </message>
    <message>
      <source>A time ratio needs an input that makes whole turns. Drive a crank through 360°.</source>
      <translation>Una razón de tiempos necesita una entrada que dé vueltas completas. Gire una manivela 360°.</translation>
    </message>
    <message>
      <source>A tolerance must be zero or a positive number. It counts both ways.</source>
      <translation>Una tolerancia debe ser cero o un número positivo. Cuenta en ambos sentidos.</translation>
    </message>
    <message>
      <source>A torque or force on the output joint, in its rising sense.</source>
      <translation>Un momento o una fuerza en la articulación de salida, en su sentido creciente.</translation>
    </message>
    <message>
      <source>A tracer distance goes with three untimed points, both pivots and a crank length. Leave it out.</source>
      <translation>La distancia del trazador se usa con tres puntos sin sincronizar, ambos pivotes y la longitud de la manivela. Omítala.</translation>
    </message>
    <message>
      <source>A transmission angle is 90° at best. Ask for less.</source>
      <translation>Un ángulo de transmisión es de 90° en el mejor caso. Pida menos.</translation>
    </message>
    <message>
      <source>A zone is empty. Give each of its ranges from low to high.</source>
      <translation>Una zona está vacía. Dé cada uno de sus intervalos de menor a mayor.</translation>
    </message>
    <message>
      <source>A zone is empty. Give it a closed outline with an area, in the plane of motion.</source>
      <translation>Una zona está vacía. Dele un contorno cerrado que encierre un área, en el plano del movimiento.</translation>
    </message>
    <message>
      <source>Acceleration</source>
      <translation>Aceleración</translation>
    </message>
    <message>
      <source>Acceleration of {names}</source>
      <translation>Aceleración de {names}</translation>
    </message>
    <message>
      <source>Acceleration pole</source>
      <translation>Polo de aceleraciones</translation>
    </message>
    <message>
      <source>Acceleration polygon</source>
      <translation>Polígono de aceleraciones</translation>
    </message>
    <message>
      <source>Accelerations</source>
      <translation>Aceleraciones</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Añadir</translation>
    </message>
    <message>
      <source>Add a drive or hold</source>
      <translation>Añadir accionamiento o retención</translation>
    </message>
    <message>
      <source>Add a pose</source>
      <translation>Añadir una postura</translation>
    </message>
    <message>
      <source>Add a step</source>
      <translation>Añadir un paso</translation>
    </message>
    <message>
      <source>Add envelope</source>
      <translation>Añadir envolvente</translation>
    </message>
    <message>
      <source>Add point</source>
      <translation>Añadir punto</translation>
    </message>
    <message>
      <source>Add poses</source>
      <translation>Añadir posturas</translation>
    </message>
    <message>
      <source>Add poses: a linkage needs two or more.</source>
      <translation>Añada posturas: un mecanismo necesita dos o más.</translation>
    </message>
    <message>
      <source>Add requirement</source>
      <translation>Añadir requisito</translation>
    </message>
    <message>
      <source>Add the main commands to the Assembly workbench's toolbar</source>
      <translation>Añadir los comandos principales a la barra de herramientas de Ensamblaje</translation>
    </message>
    <message>
      <source>Add to the document</source>
      <translation>Añadir al documento</translation>
    </message>
    <message>
      <source>Added to the document: {results}.</source>
      <translation>Se ha añadido al documento: {results}.</translation>
    </message>
    <message>
      <source>Adds a crank and a rod, so that a motor rocks the input.</source>
      <translation>Añade una manivela y una biela, para que un motor haga oscilar la entrada.</translation>
    </message>
    <message>
      <source>Adds a pose after the last, to drag or type.</source>
      <translation>Añade una postura tras la última, para arrastrarla o escribirla.</translation>
    </message>
    <message>
      <source>Adds a solid that holds the part all through this motion. Cut it out of a housing.</source>
      <translation>Añade un sólido que contiene la pieza durante todo este movimiento. Réstelo de una carcasa.</translation>
    </message>
    <message>
      <source>Adds the chosen linkage as parts and joints.</source>
      <translation>Añade el mecanismo elegido como piezas y articulaciones.</translation>
    </message>
    <message>
      <source>Adds the findings to the document.</source>
      <translation>Añade los resultados al documento.</translation>
    </message>
    <message>
      <source>Adds the links and their joints to the assembly.</source>
      <translation>Añade los eslabones y sus articulaciones al ensamblaje.</translation>
    </message>
    <message>
      <source>Adds the part where it is now, or else the selected copies, datum frames or spreadsheet.</source>
      <translation>Añade la pieza donde está ahora, o bien las copias, los sistemas de referencia o la hoja de cálculo seleccionados.</translation>
    </message>
    <message>
      <source>Adds the selected part's placement to its poses; or copies of it, or datum frames.</source>
      <translation>Añade a las posturas de la pieza seleccionada su ubicación; o copias de ella, o sistemas de referencia.</translation>
    </message>
    <message>
      <source>Adds the weights of the parts.</source>
      <translation>Añade los pesos de las piezas.</translation>
    </message>
    <message>
      <source>Adds this dyad to the document as a drawing.</source>
      <translation>Añade esta díada al documento como dibujo.</translation>
    </message>
    <message>
      <source>Adds what is drawn to the document, for the document's own pose.</source>
      <translation>Añade al documento lo dibujado, para la postura del propio documento.</translation>
    </message>
    <message>
      <source>Advantage at {names}</source>
      <translation>Ventaja mecánica en {names}</translation>
    </message>
    <message>
      <source>Advantage at {output}: {value}</source>
      <translation>Ventaja mecánica en {output}: {value}</translation>
    </message>
    <message>
      <source>Advantage from poles</source>
      <translation>Ventaja por los polos</translation>
    </message>
    <message>
      <source>Against</source>
      <translation>Frente a</translation>
    </message>
    <message>
      <source>All pairs</source>
      <translation>Todos los pares</translation>
    </message>
    <message>
      <source>All pairs: input to the right, output upwards.</source>
      <translation>Todos los pares: la entrada hacia la derecha, la salida hacia arriba.</translation>
    </message>
    <message>
      <source>All parts</source>
      <translation>Todas las piezas</translation>
    </message>
    <message>
      <source>All parts keep {gap} apart while {span}.</source>
      <translation>Todas las piezas mantienen una holgura de {gap} mientras {span}.</translation>
    </message>
    <message>
      <source>All points of the path are the same. Give two or more that differ.</source>
      <translation>Todos los puntos de la trayectoria son iguales. Dé dos o más distintos.</translation>
    </message>
    <message>
      <source>All the poses are the same. Move the part between them.</source>
      <translation>Todas las posturas son iguales. Mueva la pieza entre una y otra.</translation>
    </message>
    <message>
      <source>All the poses turn about ({x:.6g}, {y:.6g}). One hinge there is enough: every point of the part makes a dyad with it.</source>
      <translation>Todas las posturas giran alrededor de ({x:.6g}, {y:.6g}). Basta un par de revolución ahí: todo punto de la pieza forma una díada con él.</translation>
    </message>
    <message>
      <source>All velocities from one origin, beside the mechanism.</source>
      <translation>Todas las velocidades desde un mismo origen, junto al mecanismo.</translation>
    </message>
    <message>
      <source>All ±</source>
      <translation>Todas ±</translation>
    </message>
    <message>
      <source>An MP4 file needs the program ffmpeg, which was not found. Install it, or save a GIF.</source>
      <translation>Un archivo MP4 necesita el programa ffmpeg, que no se ha encontrado. Instálelo, o guarde un GIF.</translation>
    </message>
    <message>
      <source>An animation lasts from 0.2 to 60 seconds, not {seconds:g}.</source>
      <translation>Una animación dura de 0.2 a 60 segundos, no {seconds:g}.</translation>
    </message>
    <message>
      <source>An arrow of 1 mm is {value} {units}.</source>
      <translation>Una flecha de 1 mm equivale a {value} {units}.</translation>
    </message>
    <message>
      <source>Angle</source>
      <translation>Ángulo</translation>
    </message>
    <message>
      <source>Angle at least</source>
      <translation>Ángulo mínimo</translation>
    </message>
    <message>
      <source>Angle of a link</source>
      <translation>Ángulo de un eslabón</translation>
    </message>
    <message>
      <source>Angle of three points</source>
      <translation>Ángulo de tres puntos</translation>
    </message>
    <message>
      <source>Angle {names}</source>
      <translation>Ángulo {names}</translation>
    </message>
    <message>
      <source>Angular acceleration</source>
      <translation>Aceleración angular</translation>
    </message>
    <message>
      <source>Angular acceleration of {names}</source>
      <translation>Aceleración angular de {names}</translation>
    </message>
    <message>
      <source>Angular velocity</source>
      <translation>Velocidad angular</translation>
    </message>
    <message>
      <source>Angular velocity of {names}</source>
      <translation>Velocidad angular de {names}</translation>
    </message>
    <message>
      <source>Another task is open in the Tasks panel. Finish it first.</source>
      <translation>Hay otra tarea abierta en el panel Tareas. Termínela antes.</translation>
    </message>
    <message>
      <source>Applies to playing and to setting a joint.</source>
      <translation>Se aplica al reproducir y al ajustar una articulación.</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Aplicar</translation>
    </message>
    <message>
      <source>Arrows on the named points, or without any, on the joints.</source>
      <translation>Flechas en los puntos con nombre o, si no los hay, en las articulaciones.</translation>
    </message>
    <message>
      <source>As it was</source>
      <translation>Como estaba</translation>
    </message>
    <message>
      <source>Ask for a width between 100 and 2000 pixels, not {width}.</source>
      <translation>Pida una anchura de entre 100 y 2000 píxeles, no {width}.</translation>
    </message>
    <message>
      <source>Ask for between 2 and {most} frames, not {frames}.</source>
      <translation>Pida entre 2 y {most} fotogramas, no {frames}.</translation>
    </message>
    <message>
      <source>Ask for between 4 and {most} cells, not {cells}.</source>
      <translation>Pida entre 4 y {most} celdas, no {cells}.</translation>
    </message>
    <message>
      <source>Assembly {number}</source>
      <translation>Montaje {number}</translation>
    </message>
    <message>
      <source>At a dead point, velocities and accelerations are unbounded.</source>
      <translation>En un punto muerto, las velocidades y las aceleraciones no están acotadas.</translation>
    </message>
    <message>
      <source>At pose {number}</source>
      <translation>En la postura {number}</translation>
    </message>
    <message>
      <source>At the targets</source>
      <translation>En los objetivos</translation>
    </message>
    <message>
      <source>At this value of its input, the parts fit together in no other way.</source>
      <translation>Con este valor de la entrada, las piezas no se pueden montar de otra manera.</translation>
    </message>
    <message>
      <source>At {value}, {first} meets {second}.</source>
      <translation>En {value}, {first} toca {second}.</translation>
    </message>
    <message>
      <source>Axodes of {body} relative to {other}:</source>
      <translation>Axoides de {body} respecto a {other}:</translation>
    </message>
    <message>
      <source>Ball's point</source>
      <translation>Punto de Ball</translation>
    </message>
    <message>
      <source>Bare numbers are millimetres, degrees and seconds. Each command has its own --help.</source>
      <translation>Los números sin unidad son milímetros, grados y segundos. Cada comando tiene su propio --help.</translation>
    </message>
    <message>
      <source>Bennett's linkage of four skew hinges</source>
      <translation>Mecanismo de Bennett, de cuatro ejes que se cruzan</translation>
    </message>
    <message>
      <source>Bobillier</source>
      <translation>Bobillier</translation>
    </message>
    <message>
      <source>Bobillier's construction needs two points with curved paths, on different rays.</source>
      <translation>La construcción de Bobillier necesita dos puntos de trayectoria curva, en distintos radios polares.</translation>
    </message>
    <message>
      <source>Bolt of {part}</source>
      <translation>Perno de {part}</translation>
    </message>
    <message>
      <source>Books order a DH table differently. Start {where} with a header: theta, d, a, alpha</source>
      <translation>Cada libro ordena la tabla DH a su manera. Empiece {where} con un encabezado: theta, d, a, alpha</translation>
    </message>
    <message>
      <source>Both lock angles are the same. Give two that differ.</source>
      <translation>Los dos ángulos de bloqueo son iguales. Dé dos distintos.</translation>
    </message>
    <message>
      <source>Both of its sides are on {label!r}. Edit the joint.</source>
      <translation>Sus dos lados están en {label!r}. Edite la articulación.</translation>
    </message>
    <message>
      <source>Bracket of {part}</source>
      <translation>Soporte de {part}</translation>
    </message>
    <message>
      <source>Branch point at {drive} = {value}: another motion crosses this one.</source>
      <translation>Bifurcación en {drive} = {value}: otro movimiento se cruza con este.</translation>
    </message>
    <message>
      <source>Branches are cut off this far from the middle of the mechanism.</source>
      <translation>Las ramas se cortan a esta distancia del centro del mecanismo.</translation>
    </message>
    <message>
      <source>Bresse circle</source>
      <translation>Circ. de Bresse</translation>
    </message>
    <message>
      <source>Bricard's ring of six hinges, which turns inside out</source>
      <translation>Anillo de Bricard de seis ejes, que se vuelve del revés</translation>
    </message>
    <message>
      <source>By</source>
      <translation>Recorrido</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>Cannot measure {kind!r}. Choose one of: {kinds}.</source>
      <translation>No se puede medir {kind!r}. Elija entre: {kinds}.</translation>
    </message>
    <message>
      <source>Cannot read the drive {text!r}. Write {joint}=0:90, {joint}=+90 or {joint}=90*t.</source>
      <translation>No se puede leer el accionamiento {text!r}. Escriba {joint}=0:90, {joint}=+90 o {joint}=90*t.</translation>
    </message>
    <message>
      <source>Cannot read the formula {text!r}. Write it like 90 + 30*sin(2*pi*t).</source>
      <translation>No se puede leer la fórmula {text!r}. Escríbala como 90 + 30*sin(2*pi*t).</translation>
    </message>
    <message>
      <source>Cannot read {text!r}. Write a joint and a number, as in crank=60.</source>
      <translation>No se puede leer {text!r}. Escriba una articulación y un número, como en crank=60.</translation>
    </message>
    <message>
      <source>Cannot read {text!r}. Write a joint and two values, as in rocker=10:60.</source>
      <translation>No se puede leer {text!r}. Escriba una articulación y dos valores, como en rocker=10:60.</translation>
    </message>
    <message>
      <source>Cannot read {text!r}. Write it as in {example}.</source>
      <translation>No se puede leer {text!r}. Escríbalo como en {example}.</translation>
    </message>
    <message>
      <source>Cannot read {text!r}. Write numbers with commas, as in 10,0,2.5.</source>
      <translation>No se puede leer {text!r}. Separe los números con comas, como en 10,0,2.5.</translation>
    </message>
    <message>
      <source>Cannot read {text!r}: {part!r} is not a number.</source>
      <translation>No se puede leer {text!r}: {part!r} no es un número.</translation>
    </message>
    <message>
      <source>Cannot show {name!r}. Choose from: {choices}.</source>
      <translation>No se puede mostrar {name!r}. Elija entre: {choices}.</translation>
    </message>
    <message>
      <source>Cannot tell what to write to {path}. End its name with .csv, .png or .svg.</source>
      <translation>No se sabe qué escribir en {path}. Acabe su nombre en .csv, .png o .svg.</translation>
    </message>
    <message>
      <source>Cannot tell what to write to {path}. End its name with .gif or .mp4.</source>
      <translation>No se sabe qué escribir en {path}. Acabe su nombre en .gif o .mp4.</translation>
    </message>
    <message>
      <source>Capture</source>
      <translation>Capturar</translation>
    </message>
    <message>
      <source>Capture pose</source>
      <translation>Capturar postura</translation>
    </message>
    <message>
      <source>Centre of curvature</source>
      <translation>Centro de curvatura</translation>
    </message>
    <message>
      <source>Centre of curvature of the envelope</source>
      <translation>Centro de curvatura de la envolvente</translation>
    </message>
    <message>
      <source>Centre-point curve</source>
      <translation>Curva de centros</translation>
    </message>
    <message>
      <source>Centres and axes</source>
      <translation>Centros y ejes</translation>
    </message>
    <message>
      <source>Centres and axes at {speeds}:</source>
      <translation>Centros y ejes con {speeds}:</translation>
    </message>
    <message>
      <source>Centres of curvature</source>
      <translation>Centros de curvatura</translation>
    </message>
    <message>
      <source>Centring-point curve</source>
      <translation>Curva de los centros de curvatura estacionaria</translation>
    </message>
    <message>
      <source>Centrodes and axodes</source>
      <translation>Polodias y axoides</translation>
    </message>
    <message>
      <source>Centrodes of {body} relative to {other}:</source>
      <translation>Polodias de {body} respecto a {other}:</translation>
    </message>
    <message>
      <source>Change a demand</source>
      <translation>Cambiar una exigencia</translation>
    </message>
    <message>
      <source>Change a pose</source>
      <translation>Cambiar una postura</translation>
    </message>
    <message>
      <source>Changes the loose poses until a linkage passes.</source>
      <translation>Cambia las posturas retocables hasta que un mecanismo cumpla.</translation>
    </message>
    <message>
      <source>Chebyshev</source>
      <translation>Chebyshev</translation>
    </message>
    <message>
      <source>Chebyshev's spacing evens out the error between the points.</source>
      <translation>El espaciado de Chebyshev iguala el error entre los puntos de precisión.</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>Comprobación</translation>
    </message>
    <message>
      <source>Check again</source>
      <translation>Comprobar de nuevo</translation>
    </message>
    <message>
      <source>Check the assembly to see the rest.</source>
      <translation>Compruebe el ensamblaje para ver el resto.</translation>
    </message>
    <message>
      <source>Checking the assembly…</source>
      <translation>Comprobando el ensamblaje…</translation>
    </message>
    <message>
      <source>Choose a dimension to give it a tolerance of its own.</source>
      <translation>Elija una dimensión para darle una tolerancia propia.</translation>
    </message>
    <message>
      <source>Choose a pose</source>
      <translation>Elija una postura</translation>
    </message>
    <message>
      <source>Choose a pose in the list first.</source>
      <translation>Elija antes una postura de la lista.</translation>
    </message>
    <message>
      <source>Choose a requirement in the list first.</source>
      <translation>Elija antes un requisito de la lista.</translation>
    </message>
    <message>
      <source>Choose from: {choices}.</source>
      <translation>Elija entre: {choices}.</translation>
    </message>
    <message>
      <source>Choose one set of poses: {choices}.</source>
      <translation>Elija un conjunto de posturas: {choices}.</translation>
    </message>
    <message>
      <source>Choose the part</source>
      <translation>Elegir la pieza</translation>
    </message>
    <message>
      <source>Choose the part first, or select copies of it, datum frames or a spreadsheet.</source>
      <translation>Elija antes la pieza, o seleccione copias de ella, sistemas de referencia o una hoja de cálculo.</translation>
    </message>
    <message>
      <source>Circle diagram</source>
      <translation>Diagrama del círculo</translation>
    </message>
    <message>
      <source>Circle-point curve</source>
      <translation>Curva de puntos circulares</translation>
    </message>
    <message>
      <source>Circuit of {joint}, {seconds:g} s</source>
      <translation>Circuito de {joint}, {seconds:g} s</translation>
    </message>
    <message>
      <source>Clash check</source>
      <translation>Comprobación de colisiones</translation>
    </message>
    <message>
      <source>Clashes</source>
      <translation>Colisiones</translation>
    </message>
    <message>
      <source>Clashes found while {span}: {count}.</source>
      <translation>Colisiones halladas mientras {span}: {count}.</translation>
    </message>
    <message>
      <source>Clear range</source>
      <translation>Recorrido libre</translation>
    </message>
    <message>
      <source>Clearance</source>
      <translation>Holgura</translation>
    </message>
    <message>
      <source>Clearance of at least {least}</source>
      <translation>Holgura de al menos {least}</translation>
    </message>
    <message>
      <source>Clearance of two parts</source>
      <translation>Holgura entre dos piezas</translation>
    </message>
    <message>
      <source>Clearance {names}</source>
      <translation>Holgura {names}</translation>
    </message>
    <message>
      <source>Click a corner, an edge or a face in the 3D view. You can also drag the target there.</source>
      <translation>Haga clic en un vértice, una arista o una cara en la vista 3D. También puede arrastrar allí el objetivo.</translation>
    </message>
    <message>
      <source>Click a finding to select its parts.</source>
      <translation>Haga clic en un resultado para seleccionar sus piezas.</translation>
    </message>
    <message>
      <source>Click a line to go there.</source>
      <translation>Haga clic en una línea para ir allí.</translation>
    </message>
    <message>
      <source>Click a part in the 3D view to give it a named point.</source>
      <translation>Haga clic en una pieza en la vista 3D para darle un punto con nombre.</translation>
    </message>
    <message>
      <source>Click a part in the 3D view.</source>
      <translation>Haga clic en una pieza en la vista 3D.</translation>
    </message>
    <message>
      <source>Click a part in the 3D view. A corner gives the corner, and a round edge its centre.</source>
      <translation>Haga clic en una pieza en la vista 3D. Un vértice da el vértice, y una arista circular, su centro.</translation>
    </message>
    <message>
      <source>Click a requirement to see its worst moment.</source>
      <translation>Haga clic en un requisito para ver su peor instante.</translation>
    </message>
    <message>
      <source>Click a solution to see it. Keep pose gives it to the document.</source>
      <translation>Haga clic en una solución para verla. Conservar postura la pasa al documento.</translation>
    </message>
    <message>
      <source>Click in the 3D view. A vertex or the centre of a round edge is taken exactly.</source>
      <translation>Haga clic en la vista 3D. Un vértice o el centro de una arista circular se toma con exactitud.</translation>
    </message>
    <message>
      <source>Click one to play it. Keep pose gives it to the document.</source>
      <translation>Haga clic en uno para reproducirlo. Conservar postura lo pasa al documento.</translation>
    </message>
    <message>
      <source>Click or drag to move the assembly there.</source>
      <translation>Haga clic o arrastre para llevar allí el ensamblaje.</translation>
    </message>
    <message>
      <source>Click the model at each point of the path, in order.</source>
      <translation>Haga clic en el modelo en cada punto de la trayectoria, por orden.</translation>
    </message>
    <message>
      <source>Click the model where the pivot is.</source>
      <translation>Haga clic en el modelo donde está el pivote.</translation>
    </message>
    <message>
      <source>Click the pivot in the 3D view.</source>
      <translation>Haga clic en el pivote en la vista 3D.</translation>
    </message>
    <message>
      <source>Close the joints</source>
      <translation>Cerrar las articulaciones</translation>
    </message>
    <message>
      <source>Close this tool</source>
      <translation>Cerrar esta herramienta</translation>
    </message>
    <message>
      <source>Closed: {joints}.</source>
      <translation>Cerradas: {joints}.</translation>
    </message>
    <message>
      <source>Closest approach</source>
      <translation>Máxima aproximación</translation>
    </message>
    <message>
      <source>Closest: {first} and {second}, {gap} apart at {drive} = {value}.</source>
      <translation>Máxima aproximación: {first} y {second}, a {gap} en {drive} = {value}.</translation>
    </message>
    <message>
      <source>Closing the joints…</source>
      <translation>Cerrando las articulaciones…</translation>
    </message>
    <message>
      <source>Collineation axis</source>
      <translation>Eje de colineación</translation>
    </message>
    <message>
      <source>Common normal of {bodies}</source>
      <translation>Normal común de {bodies}</translation>
    </message>
    <message>
      <source>Common pole of {first} and {second}</source>
      <translation>Polo común de {first} y {second}</translation>
    </message>
    <message>
      <source>Constructs the centres or axes step by step, by the Aronhold-Kennedy theorem.</source>
      <translation>Construye los centros o los ejes paso a paso, con el teorema de Aronhold-Kennedy.</translation>
    </message>
    <message>
      <source>Contact with its envelope</source>
      <translation>Contacto con su envolvente</translation>
    </message>
    <message>
      <source>Copies the table and all matrices as text.</source>
      <translation>Copia la tabla y todas las matrices como texto.</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Copiar</translation>
    </message>
    <message>
      <source>Coriolis</source>
      <translation>Coriolis</translation>
    </message>
    <message>
      <source>Coriolis part, 2 ω v</source>
      <translation>Componente de Coriolis, 2 ω v</translation>
    </message>
    <message>
      <source>Counting the freedoms…</source>
      <translation>Contando los grados de libertad…</translation>
    </message>
    <message>
      <source>Coupler</source>
      <translation>Acoplador</translation>
    </message>
    <message>
      <source>Coupler curve</source>
      <translation>Curva de acoplador</translation>
    </message>
    <message>
      <source>Couplings</source>
      <translation>Acoplamientos</translation>
    </message>
    <message>
      <source>Couplings that FreeCAD has no joint for.</source>
      <translation>Acoplamientos para los que FreeCAD no tiene articulación.</translation>
    </message>
    <message>
      <source>Crank</source>
      <translation>Manivela</translation>
    </message>
    <message>
      <source>Crank pin</source>
      <translation>Pasador de la manivela</translation>
    </message>
    <message>
      <source>Crank {input}, rod {coupler}, offset {offset}.</source>
      <translation>Manivela {input}, biela {coupler}, excentricidad {offset}.</translation>
    </message>
    <message>
      <source>Crank-rocker with a coupler point</source>
      <translation>Manivela-balancín con un punto del acoplador</translation>
    </message>
    <message>
      <source>Cubic of stationary curvature</source>
      <translation>Cúbica de curvatura estacionaria</translation>
    </message>
    <message>
      <source>Curvature</source>
      <translation>Curvatura</translation>
    </message>
    <message>
      <source>Curvature of {body}</source>
      <translation>Curvatura de {body}</translation>
    </message>
    <message>
      <source>DH frames</source>
      <translation>Sistemas DH</translation>
    </message>
    <message>
      <source>DH lengths d and a</source>
      <translation>Longitudes DH d y a</translation>
    </message>
    <message>
      <source>DH table</source>
      <translation>Tabla DH</translation>
    </message>
    <message>
      <source>Dead point at {drive} = {value}: this joint cannot drive the mechanism past it.</source>
      <translation>Punto muerto en {drive} = {value}: esta articulación no puede llevar el mecanismo más allá.</translation>
    </message>
    <message>
      <source>Dead points, branch points and limits on the way.</source>
      <translation>Puntos muertos, bifurcaciones y límites del recorrido.</translation>
    </message>
    <message>
      <source>Delete a pose</source>
      <translation>Eliminar una postura</translation>
    </message>
    <message>
      <source>Delete point</source>
      <translation>Eliminar punto</translation>
    </message>
    <message>
      <source>Delete requirement</source>
      <translation>Eliminar requisito</translation>
    </message>
    <message>
      <source>Delete the chosen point</source>
      <translation>Eliminar el punto elegido</translation>
    </message>
    <message>
      <source>Delete the chosen requirement</source>
      <translation>Eliminar el requisito elegido</translation>
    </message>
    <message>
      <source>Deletes this pose.</source>
      <translation>Elimina esta postura.</translation>
    </message>
    <message>
      <source>Demands</source>
      <translation>Exigencias</translation>
    </message>
    <message>
      <source>Design</source>
      <translation>Diseño</translation>
    </message>
    <message>
      <source>Design a linkage</source>
      <translation>Diseñar un mecanismo</translation>
    </message>
    <message>
      <source>Design for</source>
      <translation>Diseñar para</translation>
    </message>
    <message>
      <source>Designs a four-bar whose coupler traces a sketch or goes through points.</source>
      <translation>Diseña un cuadrilátero articulado cuyo acoplador traza un croquis o pasa por unos puntos.</translation>
    </message>
    <message>
      <source>Designs a linkage that takes a part through its poses, and inserts it.</source>
      <translation>Diseña un mecanismo que guía una pieza por sus posturas, y lo inserta.</translation>
    </message>
    <message>
      <source>Designs a linkage whose output follows a function, locks in given poses, or returns quickly.</source>
      <translation>Diseña un mecanismo cuya salida sigue una función, se bloquea en posturas dadas o tiene retorno rápido.</translation>
    </message>
    <message>
      <source>Did you mean {choice!r}?</source>
      <translation>¿Quería decir {choice!r}?</translation>
    </message>
    <message>
      <source>Differentiating again keeps the matrix. The inputs' terms, and the centripetal and Coriolis terms, go right:</source>
      <translation>Al derivar de nuevo, la matriz se mantiene. Los términos de las entradas, los centrípetos y los de Coriolis pasan al segundo miembro:</translation>
    </message>
    <message>
      <source>Differentiating once gives the Jacobians of the unknowns and of the inputs:</source>
      <translation>Al derivar una vez se obtienen los jacobianos de las incógnitas y de las entradas:</translation>
    </message>
    <message>
      <source>Dimension</source>
      <translation>Dimensión</translation>
    </message>
    <message>
      <source>Distance of two points</source>
      <translation>Distancia entre dos puntos</translation>
    </message>
    <message>
      <source>Distance {names}</source>
      <translation>Distancia {names}</translation>
    </message>
    <message>
      <source>Down is {axis}</source>
      <translation>Abajo es {axis}</translation>
    </message>
    <message>
      <source>Downloading FreeCAD {version} from Debian {release} into {path}: 2.5 GB on disk and a few minutes, once.</source>
      <translation>Descargando FreeCAD {version} de Debian {release} en {path}: 2,5 GB en disco y unos minutos, una sola vez.</translation>
    </message>
    <message>
      <source>Drag to shift</source>
      <translation>Arrastre para desplazar</translation>
    </message>
    <message>
      <source>Drag to turn</source>
      <translation>Arrastre para girar</translation>
    </message>
    <message>
      <source>Draw dyad</source>
      <translation>Dibujar díada</translation>
    </message>
    <message>
      <source>Draws all the places that a point can go to.</source>
      <translation>Dibuja todos los lugares a los que puede llegar un punto.</translation>
    </message>
    <message>
      <source>Draws the inflection circle, centres of curvature and more, for a planar motion.</source>
      <translation>Dibuja la circunferencia de las inflexiones, los centros de curvatura y más, en un movimiento plano.</translation>
    </message>
    <message>
      <source>Draws the instant centres, or in space the screw axes.</source>
      <translation>Dibuja los centros instantáneos de rotación o, en el espacio, los ejes instantáneos.</translation>
    </message>
    <message>
      <source>Draws the path of the selected point, or of one that you pick.</source>
      <translation>Dibuja la trayectoria del punto seleccionado, o de uno que usted elija.</translation>
    </message>
    <message>
      <source>Draws them as arrows on points, and as polygons.</source>
      <translation>Las dibuja como flechas sobre los puntos, y como polígonos.</translation>
    </message>
    <message>
      <source>Drive</source>
      <translation>Accionar</translation>
    </message>
    <message>
      <source>Drive joints</source>
      <translation>Accionar</translation>
    </message>
    <message>
      <source>Drive {joints}, {seconds:g} s</source>
      <translation>Accionar {joints}, {seconds:g} s</translation>
    </message>
    <message>
      <source>Drive, or else time</source>
      <translation>Entrada o, si no, tiempo</translation>
    </message>
    <message>
      <source>Driven by {drives}: stopped early, after {frames} frames and {time:.6g} s.</source>
      <translation>Accionado por {drives}: se detuvo antes de tiempo, tras {frames} fotogramas y {time:.6g} s.</translation>
    </message>
    <message>
      <source>Driven by {drives}: {frames} frames in {time:.6g} s, with joints closed to {gap:.0e} mm.</source>
      <translation>Accionado por {drives}: {frames} fotogramas en {time:.6g} s, con un error de cierre de {gap:.0e} mm.</translation>
    </message>
    <message>
      <source>Drives or holds one more joint.</source>
      <translation>Acciona o retiene una articulación más.</translation>
    </message>
    <message>
      <source>Drives the other link.</source>
      <translation>Acciona el otro eslabón.</translation>
    </message>
    <message>
      <source>Driving dyad</source>
      <translation>Díada motriz</translation>
    </message>
    <message>
      <source>Dyad</source>
      <translation>Díada</translation>
    </message>
    <message>
      <source>Dyads, with the moving pivot in the first pose:</source>
      <translation>Díadas, con el pivote móvil en la primera postura:</translation>
    </message>
    <message>
      <source>Each named point can carry a force.</source>
      <translation>Cada punto con nombre puede soportar una fuerza.</translation>
    </message>
    <message>
      <source>Edit poses</source>
      <translation>Editar posturas</translation>
    </message>
    <message>
      <source>Effect</source>
      <translation>Efecto</translation>
    </message>
    <message>
      <source>Eliminating {variable} gives Freudenstein's equation:</source>
      <translation>Al eliminar {variable} se obtiene la ecuación de Freudenstein:</translation>
    </message>
    <message>
      <source>Eliminating {variable} gives, in millimetres:</source>
      <translation>Al eliminar {variable} se obtiene, en milímetros:</translation>
    </message>
    <message>
      <source>End of the arm</source>
      <translation>Extremo del brazo</translation>
    </message>
    <message>
      <source>Endlessly many poses put {point} on the target. These take the least motion.</source>
      <translation>Infinitas posturas llevan {point} al objetivo. Estas son las que requieren menos movimiento.</translation>
    </message>
    <message>
      <source>Envelope of edges</source>
      <translation>Envolvente de aristas</translation>
    </message>
    <message>
      <source>Envelope of {part}</source>
      <translation>Envolvente de {part}</translation>
    </message>
    <message>
      <source>Error</source>
      <translation>Error</translation>
    </message>
    <message>
      <source>Error of the output</source>
      <translation>Error de la salida</translation>
    </message>
    <message>
      <source>Even</source>
      <translation>Uniforme</translation>
    </message>
    <message>
      <source>Even timing</source>
      <translation>Ritmo uniforme</translation>
    </message>
    <message>
      <source>Every freedom in turn</source>
      <translation>Cada grado de libertad por turno</translation>
    </message>
    <message>
      <source>Every joint is closed already.</source>
      <translation>Todas las articulaciones están ya cerradas.</translation>
    </message>
    <message>
      <source>Every joint of {label!r} is suppressed. Switch on those that count.</source>
      <translation>Todas las articulaciones de {label!r} están suprimidas. Active las que cuenten.</translation>
    </message>
    <message>
      <source>Every part against the ground and the chosen parts, only the chosen parts, or all pairs.</source>
      <translation>Cada pieza respecto al bastidor y a las piezas elegidas, solo las piezas elegidas, o todos los pares.</translation>
    </message>
    <message>
      <source>Every part is fixed to the ground. Add a joint that moves.</source>
      <translation>Todas las piezas son solidarias al bastidor. Añada una articulación que se mueva.</translation>
    </message>
    <message>
      <source>Every point of the inflection circle is a Ball's point.</source>
      <translation>Todo punto de la circunferencia de las inflexiones es un punto de Ball.</translation>
    </message>
    <message>
      <source>Examples</source>
      <translation>Ejemplos</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <source>Export animation</source>
      <translation>Exportar animación</translation>
    </message>
    <message>
      <source>Export the plot</source>
      <translation>Exportar la gráfica</translation>
    </message>
    <message>
      <source>Export to a spreadsheet</source>
      <translation>Exportar a una hoja de cálculo</translation>
    </message>
    <message>
      <source>Failed</source>
      <translation>No cumple</translation>
    </message>
    <message>
      <source>Find clashes</source>
      <translation>Buscar colisiones</translation>
    </message>
    <message>
      <source>Find linkages</source>
      <translation>Buscar mecanismos</translation>
    </message>
    <message>
      <source>Finding</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <source>Finding the workspace…</source>
      <translation>Calculando el espacio de trabajo…</translation>
    </message>
    <message>
      <source>Finds how far the driven joint goes each way without a clash.</source>
      <translation>Halla hasta dónde llega la articulación accionada en cada sentido sin colisión.</translation>
    </message>
    <message>
      <source>Finds singularities, the transmission angle, the advantage, and what holds a load.</source>
      <translation>Halla las singularidades, el ángulo de transmisión, la ventaja mecánica y lo que equilibra una carga.</translation>
    </message>
    <message>
      <source>Finds the envelopes of the selected edges. With none selected, it forgets them.</source>
      <translation>Halla las envolventes de las aristas seleccionadas. Si no hay ninguna seleccionada, las descarta.</translation>
    </message>
    <message>
      <source>Finds the poses that put a point, or its frame, on a target.</source>
      <translation>Halla las posturas que llevan un punto, o su sistema de referencia, a un objetivo.</translation>
    </message>
    <message>
      <source>Finds which parts collide, or come too near, at any moment of the motion.</source>
      <translation>Halla qué piezas chocan, o se acercan demasiado, en cualquier instante del movimiento.</translation>
    </message>
    <message>
      <source>First contact</source>
      <translation>Primer contacto</translation>
    </message>
    <message>
      <source>Fixed</source>
      <translation>Fijo</translation>
    </message>
    <message>
      <source>Fixed axode of {body}</source>
      <translation>Axoide fijo de {body}</translation>
    </message>
    <message>
      <source>Fixed axode, in {body}</source>
      <translation>Axoide fijo, en {body}</translation>
    </message>
    <message>
      <source>Fixed ball {number}</source>
      <translation>Rótula fija {number}</translation>
    </message>
    <message>
      <source>Fixed centrode of {body}</source>
      <translation>Polodia fija de {body}</translation>
    </message>
    <message>
      <source>Fixed centrode, in {body}</source>
      <translation>Polodia fija (base), en {body}</translation>
    </message>
    <message>
      <source>Fixed pivot</source>
      <translation>Pivote fijo</translation>
    </message>
    <message>
      <source>Fixed pivots</source>
      <translation>Pivotes fijos</translation>
    </message>
    <message>
      <source>Fixed pivots that pass</source>
      <translation>Pivotes fijos que cumplen</translation>
    </message>
    <message>
      <source>Fixed vector</source>
      <translation>Vector fijo</translation>
    </message>
    <message>
      <source>Force on</source>
      <translation>Fuerza en</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>Fórmula</translation>
    </message>
    <message>
      <source>Found in this step</source>
      <translation>Hallado en este paso</translation>
    </message>
    <message>
      <source>Frame 0 in the world</source>
      <translation>Sistema 0 en el sistema global</translation>
    </message>
    <message>
      <source>Frame {number} in frame {last} ({joint})</source>
      <translation>Sistema {number} en el sistema {last} ({joint})</translation>
    </message>
    <message>
      <source>Frames</source>
      <translation>Fotogramas</translation>
    </message>
    <message>
      <source>Frames of a motion</source>
      <translation>Fotogramas de un movimiento</translation>
    </message>
    <message>
      <source>Free zeros</source>
      <translation>Orígenes libres</translation>
    </message>
    <message>
      <source>FreeCAD ({host}) stopped before it had finished. Check that it starts, and opens the file, by itself.</source>
      <translation>FreeCAD ({host}) se detuvo antes de terminar. Compruebe que arranca, y que abre el archivo, por sí solo.</translation>
    </message>
    <message>
      <source>FreeCAD cannot be set up in {path}: {cause}. Name another folder in XDG_CACHE_HOME.</source>
      <translation>No se puede instalar FreeCAD en {path}: {cause}. Indique otra carpeta en XDG_CACHE_HOME.</translation>
    </message>
    <message>
      <source>FreeCAD could not save {path}: {reason}</source>
      <translation>FreeCAD no ha podido guardar {path}: {reason}</translation>
    </message>
    <message>
      <source>FreeCAD does not count turns, so it cannot hold the limits of {name!r}. The Kinematics workbench keeps them, but FreeCAD's own solver ignores them.</source>
      <translation>FreeCAD no cuenta las vueltas, así que no puede guardar los límites de {name!r}. El banco de trabajo Cinemática los conserva, pero el solucionador de FreeCAD los ignora.</translation>
    </message>
    <message>
      <source>FreeCAD has no joint for the coupling {name!r}: it couples only two wheels on different axes, or a wheel and a slide, that one part carries. The Kinematics workbench keeps it, but FreeCAD's own solver ignores it.</source>
      <translation>FreeCAD no tiene ninguna articulación para el acoplamiento {name!r}: solo acopla dos ruedas de ejes distintos, o una rueda y una corredera, montadas sobre una misma pieza. El banco de trabajo Cinemática lo conserva, pero el solucionador de FreeCAD lo ignora.</translation>
    </message>
    <message>
      <source>FreeCAD has no limits for the joint {joint!r}. Limit a hinge or a slider.</source>
      <translation>FreeCAD no tiene límites para la articulación {joint!r}. Limite una de revolución o una deslizante.</translation>
    </message>
    <message>
      <source>FreeCAD set the {property} of joint {joint!r} to 0 when it opened this older file. The saved {value:g} mm is used here; enter it again before you save.</source>
      <translation>FreeCAD puso a 0 la propiedad {property} de la articulación {joint!r} al abrir este archivo antiguo. Aquí se usa el valor guardado, {value:g} mm; introdúzcalo de nuevo antes de guardar.</translation>
    </message>
    <message>
      <source>FreeCAD {version} is ready.</source>
      <translation>FreeCAD {version} está listo.</translation>
    </message>
    <message>
      <source>FreeCAD's own solver fails in this pose, as it may where branches of a motion meet. The Kinematics workbench still moves the assembly; set it to another pose to drag it.</source>
      <translation>El solucionador de FreeCAD falla en esta postura, como puede ocurrir donde se cruzan ramas de un movimiento. El banco de trabajo Cinemática sigue moviendo el ensamblaje; póngalo en otra postura para arrastrarlo.</translation>
    </message>
    <message>
      <source>Freedoms</source>
      <translation>Grados de libertad</translation>
    </message>
    <message>
      <source>Freedoms to first order</source>
      <translation>GDL de primer orden</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Desde</translation>
    </message>
    <message>
      <source>From the poles, it is {formula}.</source>
      <translation>Por los polos, vale {formula}.</translation>
    </message>
    <message>
      <source>From {drive} to {output}, in {count} frames:</source>
      <translation>De {drive} a {output}, en {count} fotogramas:</translation>
    </message>
    <message>
      <source>From, to</source>
      <translation>Desde, hasta</translation>
    </message>
    <message>
      <source>GIF…</source>
      <translation>GIF…</translation>
    </message>
    <message>
      <source>General</source>
      <translation>General</translation>
    </message>
    <message>
      <source>Give a range of x with two different ends, and from 2 to {most} points.</source>
      <translation>Dé un intervalo de x con dos extremos distintos, y de 2 a {most} puntos.</translation>
    </message>
    <message>
      <source>Give a rocker's swing, with its lengths if you like, or only a slider's stroke.</source>
      <translation>Dé la oscilación de un balancín, con sus longitudes si quiere, o solo la carrera de una corredera.</translation>
    </message>
    <message>
      <source>Give a seed of 0 or more, a count from 1 to 50, and an effort from 0.05 to 20.</source>
      <translation>Dé una semilla de 0 o más, una cantidad de 1 a 50 y un esfuerzo de 0.05 a 20.</translation>
    </message>
    <message>
      <source>Give the drive of {joint!r} either an end or a travel.</source>
      <translation>Dé al accionamiento de {joint!r} o bien un final, o bien un recorrido.</translation>
    </message>
    <message>
      <source>Give the dyad a fixed or a moving pivot.</source>
      <translation>Dé a la díada un pivote fijo o uno móvil.</translation>
    </message>
    <message>
      <source>Give two lock angles, or one with the length of either the input or the coupler.</source>
      <translation>Dé dos ángulos de bloqueo, o uno con la longitud de la entrada o la del acoplador.</translation>
    </message>
    <message>
      <source>Give {link!r} a thickness, and a width greater than its holes.</source>
      <translation>Dé a {link!r} un espesor, y una anchura mayor que sus agujeros.</translation>
    </message>
    <message>
      <source>Give {where} either 'terms', or 'joints' and 'ratio'.</source>
      <translation>En {where}, dé o bien 'terms', o bien 'joints' y 'ratio'.</translation>
    </message>
    <message>
      <source>Go to a pose</source>
      <translation>Ir a postura</translation>
    </message>
    <message>
      <source>Goes back to the poses.</source>
      <translation>Vuelve a las posturas.</translation>
    </message>
    <message>
      <source>Goes on through the dead points of this joint, until the mechanism is back where it began.</source>
      <translation>Continúa por los puntos muertos de esta articulación, hasta que el mecanismo vuelve a donde empezó.</translation>
    </message>
    <message>
      <source>Goes on to the linkages for these poses.</source>
      <translation>Pasa a los mecanismos para estas posturas.</translation>
    </message>
    <message>
      <source>Grashof class</source>
      <translation>Clase de Grashof</translation>
    </message>
    <message>
      <source>Greatest holding effort of {joint}</source>
      <translation>Esfuerzo equilibrante máximo de {joint}</translation>
    </message>
    <message>
      <source>Greatest speed</source>
      <translation>Velocidad máxima</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>Bastidor</translation>
    </message>
    <message>
      <source>Ground and selection</source>
      <translation>Bastidor y selección</translation>
    </message>
    <message>
      <source>Grübler's planar count</source>
      <translation>Grübler plano</translation>
    </message>
    <message>
      <source>Grübler's spatial count</source>
      <translation>Grübler espacial</translation>
    </message>
    <message>
      <source>Hartmann</source>
      <translation>Hartmann</translation>
    </message>
    <message>
      <source>Hartmann's construction needs a point whose path is curved.</source>
      <translation>La construcción de Hartmann necesita un punto de trayectoria curva.</translation>
    </message>
    <message>
      <source>Hartmann's line through the tips</source>
      <translation>Recta de Hartmann por los extremos</translation>
    </message>
    <message>
      <source>Hold</source>
      <translation>Retener</translation>
    </message>
    <message>
      <source>Holding effort</source>
      <translation>Esfuerzo equilibrante</translation>
    </message>
    <message>
      <source>How far a loose pose may shift.</source>
      <translation>Cuánto puede desplazarse una postura retocable.</translation>
    </message>
    <message>
      <source>How far a loose pose may turn.</source>
      <translation>Cuánto puede girar una postura retocable.</translation>
    </message>
    <message>
      <source>How far each pivot's pin reaches above the plate. With neither, it is a hole.</source>
      <translation>Cuánto sobresale el pasador de cada pivote por encima de la placa. Si no sobresale por ningún lado, es un agujero.</translation>
    </message>
    <message>
      <source>How far each pivot's pin reaches below the plate.</source>
      <translation>Cuánto sobresale el pasador de cada pivote por debajo de la placa.</translation>
    </message>
    <message>
      <source>How far from the mechanism to follow it. 0 chooses that by itself.</source>
      <translation>Hasta qué distancia del mecanismo se sigue. Con 0 se elige automáticamente.</translation>
    </message>
    <message>
      <source>How far the output turns.</source>
      <translation>Cuánto gira la salida.</translation>
    </message>
    <message>
      <source>How far the slider travels.</source>
      <translation>Cuánto recorre la corredera.</translation>
    </message>
    <message>
      <source>How long the animation plays.</source>
      <translation>Cuánto dura la animación.</translation>
    </message>
    <message>
      <source>How long this step lasts.</source>
      <translation>Cuánto dura este paso.</translation>
    </message>
    <message>
      <source>How many frames are solved. It never changes the path.</source>
      <translation>Cuántos fotogramas se resuelven. Nunca cambia la trayectoria.</translation>
    </message>
    <message>
      <source>How many points each profile has.</source>
      <translation>Cuántos puntos tiene cada perfil.</translation>
    </message>
    <message>
      <source>How many points to take along a curve.</source>
      <translation>Cuántos puntos se toman a lo largo de una curva.</translation>
    </message>
    <message>
      <source>How many studies, points and parts it links to.</source>
      <translation>Con cuántos estudios, puntos y piezas está enlazado.</translation>
    </message>
    <message>
      <source>How squarely the output is pushed; 90° is best.</source>
      <translation>Con qué perpendicularidad se empuja la salida; lo mejor es 90°.</translation>
    </message>
    <message>
      <source>How the motion speeds up and slows down.</source>
      <translation>Cómo acelera y frena el movimiento.</translation>
    </message>
    <message>
      <source>Ignore pair</source>
      <translation>Ignorar par</translation>
    </message>
    <message>
      <source>Ignore {first} with {second}</source>
      <translation>Ignorar {first} con {second}</translation>
    </message>
    <message>
      <source>Image of a link</source>
      <translation>Imagen de un eslabón</translation>
    </message>
    <message>
      <source>Import poses</source>
      <translation>Importar posturas</translation>
    </message>
    <message>
      <source>Import…</source>
      <translation>Importar…</translation>
    </message>
    <message>
      <source>In kg/m³, for parts that have no material. 0 leaves all weights out.</source>
      <translation>En kg/m³, para las piezas que no tienen material. Con 0 se omiten todos los pesos.</translation>
    </message>
    <message>
      <source>In metres per second squared.</source>
      <translation>En metros por segundo al cuadrado.</translation>
    </message>
    <message>
      <source>In millimetres and degrees. A starred value is the joint's value plus the offset.</source>
      <translation>En milímetros y grados. Un valor con asterisco es el valor de la articulación más el desfase.</translation>
    </message>
    <message>
      <source>In pixels.</source>
      <translation>En píxeles.</translation>
    </message>
    <message>
      <source>In the polygon, 1 mm is {value} {units}.</source>
      <translation>En el polígono, 1 mm equivale a {value} {units}.</translation>
    </message>
    <message>
      <source>In this pose, in millimetres, radians and seconds:</source>
      <translation>En esta postura, en milímetros, radianes y segundos:</translation>
    </message>
    <message>
      <source>In {where}, a {type} joint has no {key!r}.</source>
      <translation>En {where}, una articulación de tipo {type} no tiene {key!r}.</translation>
    </message>
    <message>
      <source>In {where}, the orientation is given twice. Keep one.</source>
      <translation>En {where}, la orientación se da dos veces. Deje solo una.</translation>
    </message>
    <message>
      <source>In {where}, the {key} {word} is unknown.</source>
      <translation>En {where}, se desconoce el valor {word} de {key}.</translation>
    </message>
    <message>
      <source>In {where}, {key!r} must be {wanted}, not {value}.</source>
      <translation>En {where}, {key!r} debe ser {wanted}, no {value}.</translation>
    </message>
    <message>
      <source>In {where}, {value} must be an object, with keys in braces.</source>
      <translation>En {where}, {value} debe ser un objeto, con sus claves entre llaves.</translation>
    </message>
    <message>
      <source>Increased mobility</source>
      <translation>Aumento de movilidad</translation>
    </message>
    <message>
      <source>Increased mobility at {drive} = {value}: the linkage gains a freedom.</source>
      <translation>Aumento de movilidad en {drive} = {value}: el mecanismo gana un grado de libertad.</translation>
    </message>
    <message>
      <source>Index</source>
      <translation>Índice</translation>
    </message>
    <message>
      <source>Index up to</source>
      <translation>Índice máximo</translation>
    </message>
    <message>
      <source>Inflection circle</source>
      <translation>Circ. de las inflexiones</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Entrada</translation>
    </message>
    <message>
      <source>Input link</source>
      <translation>Eslabón de entrada</translation>
    </message>
    <message>
      <source>Input locks</source>
      <translation>La entrada se bloquea</translation>
    </message>
    <message>
      <source>Input pin</source>
      <translation>Pasador de entrada</translation>
    </message>
    <message>
      <source>Input pivot</source>
      <translation>Pivote de entrada</translation>
    </message>
    <message>
      <source>Input singularity at {drive} = {value}: the input locks, and cannot hold a load.</source>
      <translation>Singularidad de entrada en {drive} = {value}: la entrada se bloquea y no puede sostener una carga.</translation>
    </message>
    <message>
      <source>Input {input}, coupler {coupler}, output {output}, ground {ground}.</source>
      <translation>Entrada {input}, acoplador {coupler}, salida {output}, bastidor {ground}.</translation>
    </message>
    <message>
      <source>Input's length</source>
      <translation>Eslabón de entrada</translation>
    </message>
    <message>
      <source>Input's pivot</source>
      <translation>Pivote de entrada</translation>
    </message>
    <message>
      <source>Input-output equation</source>
      <translation>Ecuación de entrada-salida</translation>
    </message>
    <message>
      <source>Insert</source>
      <translation>Insertar</translation>
    </message>
    <message>
      <source>Insert linkage</source>
      <translation>Insertar mecanismo</translation>
    </message>
    <message>
      <source>Installing with apt: {packages}</source>
      <translation>Instalando con apt: {packages}</translation>
    </message>
    <message>
      <source>Instant centre</source>
      <translation>Centro instantáneo</translation>
    </message>
    <message>
      <source>Instant centre, where they roll</source>
      <translation>Centro instantáneo, donde ruedan</translation>
    </message>
    <message>
      <source>Instant centres</source>
      <translation>Centros instantáneos de rotación</translation>
    </message>
    <message>
      <source>Inverted slider</source>
      <translation>Corredera invertida</translation>
    </message>
    <message>
      <source>It has a radius of zero. Enter the radii of both wheels.</source>
      <translation>Tiene un radio nulo. Introduzca los radios de ambas ruedas.</translation>
    </message>
    <message>
      <source>It is not clear whether the comma in {value}, in {where}, is the decimal mark. Use one decimal mark throughout, and no separators of thousands.</source>
      <translation>No está claro si la coma de {value}, en {where}, es el separador decimal. Use siempre el mismo separador decimal, y ninguno de millares.</translation>
    </message>
    <message>
      <source>It is partly locked by a slight misalignment of {joints}.</source>
      <translation>Lo bloquea en parte una ligera desalineación de {joints}.</translation>
    </message>
    <message>
      <source>It is shaky: {joints} can start to move, but not go on. The slightest play lets {parts} wobble, and a small load makes very large forces.</source>
      <translation>Tiene movilidad infinitesimal: el movimiento de {joints} puede empezar, pero no continuar. El menor juego permite el bamboleo de {parts}, y una carga pequeña produce fuerzas muy grandes.</translation>
    </message>
    <message>
      <source>It leaves at least {margin:g} mm around the part.</source>
      <translation>Deja al menos {margin:g} mm alrededor de la pieza.</translation>
    </message>
    <message>
      <source>It moves only because of its special dimensions, and binds if they are not kept.</source>
      <translation>Solo se mueve gracias a sus dimensiones especiales, y se agarrota si no se respetan.</translation>
    </message>
    <message>
      <source>It needs the source of the link {label!r}, which is missing.</source>
      <translation>Necesita el origen del enlace {label!r}, que falta.</translation>
    </message>
    <message>
      <source>It refers to all of the flexible {label!r}. Choose one of its parts.</source>
      <translation>Se refiere a todo el subensamblaje flexible {label!r}. Elija una de sus piezas.</translation>
    </message>
    <message>
      <source>It refers to an element of the array {label!r}, which can only move as a whole here. Use plain links.</source>
      <translation>Se refiere a un elemento de la matriz {label!r}, que aquí solo puede moverse en bloque. Use enlaces simples.</translation>
    </message>
    <message>
      <source>It refers to {label!r}, which is no part of this assembly. Edit it.</source>
      <translation>Se refiere a {label!r}, que no es una pieza de este ensamblaje. Edítela.</translation>
    </message>
    <message>
      <source>It stays between {low} and {high}.</source>
      <translation>Se mantiene entre {low} y {high}.</translation>
    </message>
    <message>
      <source>Its cognate with the same timing</source>
      <translation>Su cognado con la misma sincronización</translation>
    </message>
    <message>
      <source>Its first and last angle from the ground line.</source>
      <translation>Su primer y su último ángulo con la línea del bastidor.</translation>
    </message>
    <message>
      <source>Its first and last x, from the input's pivot.</source>
      <translation>Su primera y su última x, desde el pivote de entrada.</translation>
    </message>
    <message>
      <source>Its other cognate</source>
      <translation>Su otro cognado</translation>
    </message>
    <message>
      <source>Its pitch is zero. Enter the advance per turn.</source>
      <translation>Su paso es cero. Introduzca el avance por vuelta.</translation>
    </message>
    <message>
      <source>Its pitch radius is zero. Enter the pinion's.</source>
      <translation>Su radio primitivo es cero. Introduzca el del piñón.</translation>
    </message>
    <message>
      <source>Its place on {label!r} no longer exists. Edit the joint and pick it again.</source>
      <translation>Su lugar en {label!r} ya no existe. Edite la articulación y elíjalo de nuevo.</translation>
    </message>
    <message>
      <source>Its two connectors lie across each other. Turn both Z axes along the screw.</source>
      <translation>Sus dos conectores están cruzados. Oriente ambos ejes Z según el tornillo.</translation>
    </message>
    <message>
      <source>Its two parts are fixed to each other. Give one of them a joint that lets it move.</source>
      <translation>Sus dos piezas son solidarias. Dé a una de ellas una articulación que le permita moverse.</translation>
    </message>
    <message>
      <source>Its type, {type}, is unknown to this workbench. Update the add-on.</source>
      <translation>Este banco de trabajo no conoce su tipo, {type}. Actualice el complemento.</translation>
    </message>
    <message>
      <source>Its zeros add {input} to every input and {output} to every output.</source>
      <translation>Sus orígenes suman {input} a cada entrada y {output} a cada salida.</translation>
    </message>
    <message>
      <source>JOINT=FROM:TO, JOINT=+TRAVEL, JOINT=FORMULA of t, JOINT=@TABLE.csv, or JOINT for its whole range</source>
      <translation>JOINT=FROM:TO, JOINT=+TRAVEL, JOINT=FORMULA de t, JOINT=@TABLE.csv, o JOINT para todo su recorrido</translation>
    </message>
    <message>
      <source>Jansen's walking leg</source>
      <translation>Pata andante de Jansen</translation>
    </message>
    <message>
      <source>Joint graph</source>
      <translation>Grafo de articulaciones</translation>
    </message>
    <message>
      <source>Joint position</source>
      <translation>Posición articular</translation>
    </message>
    <message>
      <source>Joint velocity</source>
      <translation>Velocidad articular</translation>
    </message>
    <message>
      <source>Joint {driven} is locked. Drive another joint, or check the mechanism to see why.</source>
      <translation>La articulación {driven} está bloqueada. Accione otra, o compruebe el mecanismo para ver por qué.</translation>
    </message>
    <message>
      <source>Joint {joint!r} cannot move. Choose another input.</source>
      <translation>La articulación {joint!r} no puede moverse. Elija otra entrada.</translation>
    </message>
    <message>
      <source>Joint {joint!r} has axes that are parallel, or points that coincide, where a {type} joint needs them apart. Correct them, or change the type.</source>
      <translation>La articulación {joint!r} tiene ejes paralelos, o puntos coincidentes, donde una de tipo {type} los necesita distintos. Corríjalos, o cambie el tipo.</translation>
    </message>
    <message>
      <source>Joint {joint!r} is driven or held more than once. Keep one of them.</source>
      <translation>La articulación {joint!r} se acciona o se retiene más de una vez. Deje solo una.</translation>
    </message>
    <message>
      <source>Joint {joint!r} is given more than once. Keep one.</source>
      <translation>La articulación {joint!r} se indica más de una vez. Deje solo una.</translation>
    </message>
    <message>
      <source>Joint {joint!r} is left out. {reason}</source>
      <translation>Se omite la articulación {joint!r}. {reason}</translation>
    </message>
    <message>
      <source>Joint {joint!r} is twisted by 90° about its axis, which FreeCAD's solver can overlook. It is read as it stands; turn its offset by 90° to make that so.</source>
      <translation>La articulación {joint!r} está girada 90° alrededor de su eje, lo que el solucionador de FreeCAD puede pasar por alto. Se lee tal como está; gire 90° su desplazamiento para que quede así.</translation>
    </message>
    <message>
      <source>Joint {joint!r} must join two different bodies.</source>
      <translation>La articulación {joint!r} debe unir dos cuerpos distintos.</translation>
    </message>
    <message>
      <source>Joint {joint!r} stands at {value}, beyond its limit of {limit}. Move it back, or widen the limit.</source>
      <translation>La articulación {joint!r} está en {value}, más allá de su límite de {limit}. Hágala retroceder, o amplíe el límite.</translation>
    </message>
    <message>
      <source>Joint {name!r} has no single angle or travel.</source>
      <translation>La articulación {name!r} no tiene un único ángulo o recorrido.</translation>
    </message>
    <message>
      <source>Joints</source>
      <translation>Articulaciones</translation>
    </message>
    <message>
      <source>Joints with a load, by their internal names.</source>
      <translation>Las articulaciones con carga, por sus nombres internos.</translation>
    </message>
    <message>
      <source>KINEMATICS_FREECAD is {choice!r}, which is no program. Set it to {versions} or to the path of FreeCAD.</source>
      <translation>KINEMATICS_FREECAD vale {choice!r}, que no es un programa. Asígnele {versions} o la ruta de FreeCAD.</translation>
    </message>
    <message>
      <source>Keep pose</source>
      <translation>Conservar postura</translation>
    </message>
    <message>
      <source>Keeps requirements on the motion in the document, and verifies them.</source>
      <translation>Guarda en el documento requisitos sobre el movimiento, y los verifica.</translation>
    </message>
    <message>
      <source>Keeps these steps in the document.</source>
      <translation>Guarda estos pasos en el documento.</translation>
    </message>
    <message>
      <source>Keeps this pose in the document, under the name.</source>
      <translation>Guarda esta postura en el documento, con ese nombre.</translation>
    </message>
    <message>
      <source>Keeps this requirement in the document, for the motion that is being played.</source>
      <translation>Guarda este requisito en el documento, para el movimiento que se está reproduciendo.</translation>
    </message>
    <message>
      <source>Kennedy line of {bodies}</source>
      <translation>Recta de Kennedy de {bodies}</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>Kinematic geometry</source>
      <translation>Geometría cinemática</translation>
    </message>
    <message>
      <source>Kinematics</source>
      <translation>Cinemática</translation>
    </message>
    <message>
      <source>Kinematics needs FreeCAD 1.0 or later, and this one is older.</source>
      <translation>Cinemática necesita FreeCAD 1.0 o posterior, y este es más antiguo.</translation>
    </message>
    <message>
      <source>Least clearance</source>
      <translation>Holgura mínima</translation>
    </message>
    <message>
      <source>Least mechanical advantage</source>
      <translation>Ventaja mecánica mínima</translation>
    </message>
    <message>
      <source>Least transmission angle</source>
      <translation>Ángulo de transmisión mínimo</translation>
    </message>
    <message>
      <source>Least transmission angle, at {joint}</source>
      <translation>Ángulo de transmisión mínimo, en {joint}</translation>
    </message>
    <message>
      <source>Leaves the parts where they are now, as one step that can be undone.</source>
      <translation>Deja las piezas donde están ahora, en un solo paso que se puede deshacer.</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Duración</translation>
    </message>
    <message>
      <source>Lever arm up to</source>
      <translation>Brazo máximo</translation>
    </message>
    <message>
      <source>Limits the input at the first and the last pose.</source>
      <translation>Limita la entrada en la primera y en la última postura.</translation>
    </message>
    <message>
      <source>Line of the driving force</source>
      <translation>Línea de acción de la fuerza motriz</translation>
    </message>
    <message>
      <source>Line of travel</source>
      <translation>Dirección del movimiento</translation>
    </message>
    <message>
      <source>Line {line} of {path} has letters in a legacy code page, and the file does not say which. Save it again as UTF-8.</source>
      <translation>La línea {line} de {path} tiene letras de una página de códigos antigua, y el archivo no dice cuál. Guárdelo de nuevo como UTF-8.</translation>
    </message>
    <message>
      <source>Line {line} of {where} has more cells than the header. If its numbers have decimal commas, part the cells with semicolons.</source>
      <translation>En {where}, la línea {line} tiene más celdas que el encabezado. Si sus números llevan coma decimal, separe las celdas con punto y coma.</translation>
    </message>
    <message>
      <source>Line {line} of {where}, column {name!r}:</source>
      <translation>En {where}, línea {line}, columna {name!r}:</translation>
    </message>
    <message>
      <source>Link</source>
      <translation>Eslabón</translation>
    </message>
    <message>
      <source>Link lengths</source>
      <translation>Longitudes</translation>
    </message>
    <message>
      <source>Link {number}</source>
      <translation>Eslabón {number}</translation>
    </message>
    <message>
      <source>Linkage</source>
      <translation>Mecanismo</translation>
    </message>
    <message>
      <source>Linkage for a function</source>
      <translation>Mecanismo para una función</translation>
    </message>
    <message>
      <source>Linkage for a path</source>
      <translation>Mecanismo para una trayectoria</translation>
    </message>
    <message>
      <source>Linkage for poses</source>
      <translation>Mecanismo para posturas</translation>
    </message>
    <message>
      <source>Linkages</source>
      <translation>Mecanismos</translation>
    </message>
    <message>
      <source>Linkages by their dyads, best first. A four-bar is driven by its first:</source>
      <translation>Mecanismos según sus díadas, de mejor a peor. Un cuadrilátero se acciona por la primera:</translation>
    </message>
    <message>
      <source>Linkages, best first. Lengths are in mm; the transmission angle is the least on the way.</source>
      <translation>Mecanismos, de mejor a peor. Las longitudes están en mm; el ángulo de transmisión es el menor del recorrido.</translation>
    </message>
    <message>
      <source>Links: {links}.</source>
      <translation>Eslabones: {links}.</translation>
    </message>
    <message>
      <source>Lists the other ways in which a planar linkage's parts fit together.</source>
      <translation>Enumera las otras maneras de montar las piezas de un mecanismo plano.</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>Carga</translation>
    </message>
    <message>
      <source>Lock positions</source>
      <translation>Posiciones de bloqueo</translation>
    </message>
    <message>
      <source>Locked at</source>
      <translation>Bloqueo en</translation>
    </message>
    <message>
      <source>Locus of {pair}</source>
      <translation>Lugar geométrico de {pair}</translation>
    </message>
    <message>
      <source>Looking for clashes…</source>
      <translation>Buscando colisiones…</translation>
    </message>
    <message>
      <source>Looking for other assemblies…</source>
      <translation>Buscando otros montajes…</translation>
    </message>
    <message>
      <source>Looking for poses…</source>
      <translation>Buscando posturas…</translation>
    </message>
    <message>
      <source>Loop closure</source>
      <translation>Ecuaciones de cierre</translation>
    </message>
    <message>
      <source>Loops</source>
      <translation>Lazos</translation>
    </message>
    <message>
      <source>MP4…</source>
      <translation>MP4…</translation>
    </message>
    <message>
      <source>Make this step earlier</source>
      <translation>Adelantar este paso</translation>
    </message>
    <message>
      <source>Makes that range the limits of your joint, as one step that can be undone.</source>
      <translation>Convierte ese recorrido en los límites de la articulación, en un solo paso que se puede deshacer.</translation>
    </message>
    <message>
      <source>Makes the selected part the one to guide.</source>
      <translation>Hace de la pieza seleccionada la que se guía.</translation>
    </message>
    <message>
      <source>Makes the solid that a part sweeps, to design a housing around.</source>
      <translation>Crea el sólido que barre una pieza, para diseñar una carcasa a su alrededor.</translation>
    </message>
    <message>
      <source>Map of pairs</source>
      <translation>Mapa de pares</translation>
    </message>
    <message>
      <source>Margin</source>
      <translation>Margen</translation>
    </message>
    <message>
      <source>Measuring…</source>
      <translation>Midiendo…</translation>
    </message>
    <message>
      <source>Mechanical advantage</source>
      <translation>Ventaja mecánica</translation>
    </message>
    <message>
      <source>Modified (Craig)</source>
      <translation>Modificado (Craig)</translation>
    </message>
    <message>
      <source>Modified DH table</source>
      <translation>Tabla DH modificada</translation>
    </message>
    <message>
      <source>Motion</source>
      <translation>Movimiento</translation>
    </message>
    <message>
      <source>Motion checks</source>
      <translation>Comprobaciones del movimiento</translation>
    </message>
    <message>
      <source>Motion of the linkage</source>
      <translation>Movimiento del mecanismo</translation>
    </message>
    <message>
      <source>Motion report: {name}</source>
      <translation>Informe de movimiento: {name}</translation>
    </message>
    <message>
      <source>Motion study</source>
      <translation>Estudio de movimiento</translation>
    </message>
    <message>
      <source>Motor</source>
      <translation>Motor</translation>
    </message>
    <message>
      <source>Motor crank</source>
      <translation>Manivela motriz</translation>
    </message>
    <message>
      <source>Motor rod</source>
      <translation>Biela motriz</translation>
    </message>
    <message>
      <source>Mounting zone</source>
      <translation>Zona de anclaje</translation>
    </message>
    <message>
      <source>Move</source>
      <translation>Mover</translation>
    </message>
    <message>
      <source>Move there</source>
      <translation>Ir allí</translation>
    </message>
    <message>
      <source>Moves the assembly, with its instant centres or screw axes.</source>
      <translation>Mueve el ensamblaje, con sus centros instantáneos de rotación o sus ejes instantáneos.</translation>
    </message>
    <message>
      <source>Moves the parts as little as it takes to close joints that are open.</source>
      <translation>Mueve las piezas lo mínimo necesario para cerrar las articulaciones abiertas.</translation>
    </message>
    <message>
      <source>Moving</source>
      <translation>Móvil</translation>
    </message>
    <message>
      <source>Moving axode of {body}</source>
      <translation>Axoide móvil de {body}</translation>
    </message>
    <message>
      <source>Moving axode, in {body}</source>
      <translation>Axoide móvil, en {body}</translation>
    </message>
    <message>
      <source>Moving ball {number}</source>
      <translation>Rótula móvil {number}</translation>
    </message>
    <message>
      <source>Moving centrode of {body}</source>
      <translation>Polodia móvil de {body}</translation>
    </message>
    <message>
      <source>Moving centrode, in {body}</source>
      <translation>Polodia móvil (ruleta), en {body}</translation>
    </message>
    <message>
      <source>Moving pivot</source>
      <translation>Pivote móvil</translation>
    </message>
    <message>
      <source>Moving pivots</source>
      <translation>Pivotes móviles</translation>
    </message>
    <message>
      <source>Moving pivots that pass</source>
      <translation>Pivotes móviles que cumplen</translation>
    </message>
    <message>
      <source>Name of this pose</source>
      <translation>Nombre de esta postura</translation>
    </message>
    <message>
      <source>Name one of the document's motion studies. It has: {labels}.</source>
      <translation>Indique uno de los estudios de movimiento del documento. Tiene: {labels}.</translation>
    </message>
    <message>
      <source>Name the example to write, one of: {names}.</source>
      <translation>Indique el ejemplo que escribir, uno de: {names}.</translation>
    </message>
    <message>
      <source>Name the sketch that has the path, one of: {labels}.</source>
      <translation>Indique el croquis que tiene la trayectoria, uno de: {labels}.</translation>
    </message>
    <message>
      <source>Nearest miss</source>
      <translation>Mejor aproximación</translation>
    </message>
    <message>
      <source>Needs the program ffmpeg.</source>
      <translation>Necesita el programa ffmpeg.</translation>
    </message>
    <message>
      <source>Neither link of this cognate can drive it along the whole path. Choose another linkage.</source>
      <translation>Ningún eslabón de este cognado puede accionarlo a lo largo de toda la trayectoria. Elija otro mecanismo.</translation>
    </message>
    <message>
      <source>Neither of its parts has a Slider joint along its connector's Z axis. Add a Slider to the sliding one.</source>
      <translation>Ninguna de sus piezas tiene una articulación Deslizante según el eje Z de su conector. Añada una a la pieza que desliza.</translation>
    </message>
    <message>
      <source>Newton's method found no dyad from this start. Try another, or the method 'burmester'.</source>
      <translation>El método de Newton no ha hallado ninguna díada desde este valor inicial. Pruebe otro, o el método 'burmester'.</translation>
    </message>
    <message>
      <source>No FreeCAD {version} or later was found. Install it from freecad.org, or give its path in KINEMATICS_FREECAD.</source>
      <translation>No se ha encontrado FreeCAD {version} o posterior. Instálelo desde freecad.org, o indique su ruta en KINEMATICS_FREECAD.</translation>
    </message>
    <message>
      <source>No body is the ground, so {body!r} is held. Name one in 'ground'.</source>
      <translation>Ningún cuerpo es el bastidor, así que se inmoviliza {body!r}. Indique uno en 'ground'.</translation>
    </message>
    <message>
      <source>No clash</source>
      <translation>Sin colisiones</translation>
    </message>
    <message>
      <source>No clash among the parts that could be checked, while {span}.</source>
      <translation>No hay colisiones entre las piezas que se han podido comprobar, mientras {span}.</translation>
    </message>
    <message>
      <source>No clash limits it.</source>
      <translation>Ninguna colisión limita su recorrido.</translation>
    </message>
    <message>
      <source>No degree of freedom among the parts that are tied to the ground; the others are loose.</source>
      <translation>Ningún grado de libertad entre las piezas unidas al bastidor; las demás están sueltas.</translation>
    </message>
    <message>
      <source>No degree of freedom, but shaky: it can wobble.</source>
      <translation>Ningún grado de libertad, pero con movilidad infinitesimal: puede bambolearse.</translation>
    </message>
    <message>
      <source>No degree of freedom: it is a structure.</source>
      <translation>Ningún grado de libertad: es una estructura.</translation>
    </message>
    <message>
      <source>No degree of freedom: it is locked by a slight misalignment of {joints}.</source>
      <translation>Ningún grado de libertad: lo bloquea una ligera desalineación de {joints}.</translation>
    </message>
    <message>
      <source>No document is open. Open an assembly, or one of the examples in the Kinematics menu.</source>
      <translation>No hay ningún documento abierto. Abra un ensamblaje, o uno de los ejemplos del menú Cinemática.</translation>
    </message>
    <message>
      <source>No free joint moves {point}, which is on {part}. Choose a point on a part that can move.</source>
      <translation>Ninguna articulación libre mueve {point}, que está en {part}. Elija un punto de una pieza que pueda moverse.</translation>
    </message>
    <message>
      <source>No joint moves {point}. Choose a point at the end of the arm.</source>
      <translation>Ninguna articulación mueve {point}. Elija un punto del extremo del brazo.</translation>
    </message>
    <message>
      <source>No joint names the grounded body {body!r}.</source>
      <translation>Ninguna articulación nombra el cuerpo fijo {body!r}.</translation>
    </message>
    <message>
      <source>No joint of this mechanism can be driven. Check it to see what locks it.</source>
      <translation>No se puede accionar ninguna articulación de este mecanismo. Compruébelo para ver qué lo bloquea.</translation>
    </message>
    <message>
      <source>No joint of this mechanism moves, so it has no DH table. Add the arm's joints.</source>
      <translation>Ninguna articulación de este mecanismo se mueve, así que no tiene tabla DH. Añada las articulaciones del brazo.</translation>
    </message>
    <message>
      <source>No link pushes {joint!r} round or along, so it has no transmission angle. Choose another.</source>
      <translation>Ningún eslabón hace girar ni deslizar {joint!r}, así que no tiene ángulo de transmisión. Elija otra articulación.</translation>
    </message>
    <message>
      <source>No linkage has this time ratio with these sizes. Ask for a smaller ratio, or leave out a length.</source>
      <translation>Ningún mecanismo tiene esta razón de tiempos con estas medidas. Pida una razón menor, u omita una longitud.</translation>
    </message>
    <message>
      <source>No linkage meets these pairs exactly on one branch and within the demands; this is the nearest. Free a zero, or move the pairs.</source>
      <translation>Ningún mecanismo cumple estos pares con exactitud en una sola rama y dentro de las exigencias; este es el más aproximado. Libere un origen, o mueva los pares.</translation>
    </message>
    <message>
      <source>No linkage passes: all {count} fail on {demand}.</source>
      <translation>Ningún mecanismo cumple: los {count} incumplen {demand}.</translation>
    </message>
    <message>
      <source>No linkage passes: {left} of {count} meet {met}, and these all fail on {demand}.</source>
      <translation>Ningún mecanismo cumple: {left} de {count} satisfacen {met}, y todos ellos incumplen {demand}.</translation>
    </message>
    <message>
      <source>No linkage was found within the demands. Widen the bounds, or ask for a smaller transmission angle.</source>
      <translation>No se ha hallado ningún mecanismo dentro de las exigencias. Amplíe las cotas, o pida un ángulo de transmisión menor.</translation>
    </message>
    <message>
      <source>No motion drives {driven} as asked while it holds {held}. Release one of them.</source>
      <translation>Ningún movimiento acciona {driven} como se pide mientras retiene {held}. Libere alguna de esas articulaciones.</translation>
    </message>
    <message>
      <source>No motion drives {driven} as asked, since they depend on each other. Drive fewer.</source>
      <translation>Ningún movimiento acciona {driven} como se pide, pues dependen entre sí. Accione menos articulaciones.</translation>
    </message>
    <message>
      <source>No motion gives {joints} those speeds: they are locked, dependent, or at a dead point. Drive others.</source>
      <translation>Ningún movimiento da esas velocidades a {joints}: hay un bloqueo, una dependencia o un punto muerto. Accione otras articulaciones.</translation>
    </message>
    <message>
      <source>No motion of {moving} leads to pose {pose!r} with {held} held. Go by another pose.</source>
      <translation>Ningún movimiento de {moving} lleva a la postura {pose!r} (se retiene: {held}). Pase por otra postura.</translation>
    </message>
    <message>
      <source>No normal of the profile passes through the pole, so it touches no envelope now.</source>
      <translation>Ninguna normal del perfil pasa por el polo, así que ahora no toca ninguna envolvente.</translation>
    </message>
    <message>
      <source>No order of layers was found that keeps every pin clear of the links that sweep over it.</source>
      <translation>No se ha encontrado ningún orden de capas que mantenga cada pasador libre de los eslabones que pasan sobre él.</translation>
    </message>
    <message>
      <source>No other joint ties {body!r} to the rest. Give it a bearing or a guide.</source>
      <translation>Ninguna otra articulación une {body!r} al resto. Dele un cojinete o una guía.</translation>
    </message>
    <message>
      <source>No part has a solid to draw. Give the parts shapes.</source>
      <translation>Ninguna pieza tiene un sólido que dibujar. Dé formas a las piezas.</translation>
    </message>
    <message>
      <source>No part is grounded, so {body!r} is held. Ground the part that stays put.</source>
      <translation>No hay ninguna pieza fijada, así que se inmoviliza {body!r}. Fije la pieza que no se mueve.</translation>
    </message>
    <message>
      <source>No pose puts {point} on the target. This one comes nearest.</source>
      <translation>Ninguna postura lleva {point} al objetivo. Esta es la que más se acerca.</translation>
    </message>
    <message>
      <source>No real dyad has what is given. Change that, or leave it out.</source>
      <translation>Ninguna díada real tiene los datos indicados. Cámbielos, u omítalos.</translation>
    </message>
    <message>
      <source>No route or trial is left. {pair} comes from the equations of all joints at once.</source>
      <translation>No queda ningún camino ni tanteo. {pair} sale de las ecuaciones de todas las articulaciones a la vez.</translation>
    </message>
    <message>
      <source>No singularity</source>
      <translation>Sin singularidades</translation>
    </message>
    <message>
      <source>No three-body step is left. Longer routes give {pair}: {routes}.</source>
      <translation>No queda ningún paso de tres cuerpos. Caminos más largos dan {pair}: {routes}.</translation>
    </message>
    <message>
      <source>No three-body step is left. Try {pair} at P + t Q, on the line of {routes}, and carry t to {carried}. The three lines of {last} meet at a root of a polynomial of degree {degree}; the loops pick the root.</source>
      <translation>No queda ningún paso de tres cuerpos. Se tantea {pair} en P + t Q, sobre la recta de {routes}, y se arrastra t hasta {carried}. Las tres rectas de {last} concurren en una raíz de un polinomio de grado {degree}; los lazos deciden cuál.</translation>
    </message>
    <message>
      <source>No zone.</source>
      <translation>Sin zona.</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Ninguno</translation>
    </message>
    <message>
      <source>Normal part, ω² r</source>
      <translation>Componente normal, ω² r</translation>
    </message>
    <message>
      <source>Not checked</source>
      <translation>Sin comprobar</translation>
    </message>
    <message>
      <source>Nothing collides while {span}.</source>
      <translation>Nada choca mientras {span}.</translation>
    </message>
    <message>
      <source>Nothing collides, and no two parts have a gap to measure.</source>
      <translation>Nada choca, y no hay dos piezas con una holgura que medir.</translation>
    </message>
    <message>
      <source>Nothing is drawn. Show the centres and axes, or pick a point to trace.</source>
      <translation>No hay nada dibujado. Muestre los centros y ejes, o elija un punto que trazar.</translation>
    </message>
    <message>
      <source>Nothing is plotted. Add a quantity first.</source>
      <translation>No hay nada representado. Añada antes una magnitud.</translation>
    </message>
    <message>
      <source>Nudge</source>
      <translation>Retocar</translation>
    </message>
    <message>
      <source>Nudge the poses</source>
      <translation>Retocar las posturas</translation>
    </message>
    <message>
      <source>Nudging found nothing within the tolerances. Widen them, or relax a demand.</source>
      <translation>El retoque no ha hallado nada dentro de las tolerancias. Amplíelas, o relaje una exigencia.</translation>
    </message>
    <message>
      <source>Nudging may change the poses that are ticked.</source>
      <translation>El retoque puede cambiar las posturas marcadas.</translation>
    </message>
    <message>
      <source>Nudging needs a tolerance above zero, on the position or the angle of some pose.</source>
      <translation>El retoque necesita una tolerancia mayor que cero, en la posición o en el ángulo de alguna postura.</translation>
    </message>
    <message>
      <source>Nudging the poses…</source>
      <translation>Retocando las posturas…</translation>
    </message>
    <message>
      <source>Of</source>
      <translation>De</translation>
    </message>
    <message>
      <source>Offset</source>
      <translation>Excentricidad</translation>
    </message>
    <message>
      <source>Offset slider-crank</source>
      <translation>Biela-manivela excéntrica</translation>
    </message>
    <message>
      <source>On its own</source>
      <translation>Independiente</translation>
    </message>
    <message>
      <source>On {part}</source>
      <translation>Sobre {part}</translation>
    </message>
    <message>
      <source>On {part}, the axes of {first} and {second} are {angle} out of parallel.</source>
      <translation>En {part}, los ejes de {first} y {second} se apartan {angle} del paralelismo.</translation>
    </message>
    <message>
      <source>One constraint repeats others, in {joints}.</source>
      <translation>Una restricción es redundante, en {joints}.</translation>
    </message>
    <message>
      <source>One degree of freedom: a single drive sets its pose.</source>
      <translation>Un grado de libertad: un solo accionamiento determina su postura.</translation>
    </message>
    <message>
      <source>One frame back</source>
      <translation>Retroceder un fotograma</translation>
    </message>
    <message>
      <source>One frame on</source>
      <translation>Avanzar un fotograma</translation>
    </message>
    <message>
      <source>One freedom moves {parts}, through {joints}.</source>
      <translation>Un grado de libertad mueve {parts}, a través de {joints}.</translation>
    </message>
    <message>
      <source>One link is {length:.4g} mm long. Bound the lengths for a smaller linkage.</source>
      <translation>Un eslabón mide {length:.4g} mm. Acote las longitudes para obtener un mecanismo más pequeño.</translation>
    </message>
    <message>
      <source>One of the two parts that may clash.</source>
      <translation>Una de las dos piezas que pueden chocar.</translation>
    </message>
    <message>
      <source>One pair on each line: the input in degrees, and the output in degrees or mm.</source>
      <translation>Un par en cada línea: la entrada en grados, y la salida en grados o mm.</translation>
    </message>
    <message>
      <source>One part, to check against all others, or several among themselves.</source>
      <translation>Una pieza, que se comprueba con todas las demás, o varias entre sí.</translation>
    </message>
    <message>
      <source>One part, to show against all others, or several among themselves.</source>
      <translation>Una pieza, que se muestra respecto a todas las demás, o varias entre sí.</translation>
    </message>
    <message>
      <source>One point on each line: x and y in mm, and perhaps the input's angle in degrees.</source>
      <translation>Un punto en cada línea: x e y en mm y, si se quiere, el ángulo de entrada en grados.</translation>
    </message>
    <message>
      <source>One turn of the crank</source>
      <translation>Una vuelta de la manivela</translation>
    </message>
    <message>
      <source>Only a FreeCAD document has assemblies to choose from. Leave out --assembly.</source>
      <translation>Solo un documento de FreeCAD tiene ensamblajes entre los que elegir. Omita --assembly.</translation>
    </message>
    <message>
      <source>Only a FreeCAD document has sets of poses to choose from. Leave out --poses.</source>
      <translation>Solo un documento de FreeCAD tiene conjuntos de posturas entre los que elegir. Omita --poses.</translation>
    </message>
    <message>
      <source>Only a FreeCAD document has sketches. Leave out --sketch and --samples.</source>
      <translation>Solo un documento de FreeCAD tiene croquis. Omita --sketch y --samples.</translation>
    </message>
    <message>
      <source>Only a FreeCAD document has solids to weigh. Use --mass instead.</source>
      <translation>Solo un documento de FreeCAD tiene sólidos que pesar. Use --mass en su lugar.</translation>
    </message>
    <message>
      <source>Only a FreeCAD document holds a study or a Simulation. Use --drive instead.</source>
      <translation>Solo un documento de FreeCAD contiene un estudio o una Simulación. Use --drive en su lugar.</translation>
    </message>
    <message>
      <source>Only a step that drives joints can switch branch. Drive a joint instead.</source>
      <translation>Solo un paso que acciona articulaciones puede cambiar de rama. Accione una articulación.</translation>
    </message>
    <message>
      <source>Only ball joints can move here, and they have no angle to drive. Make one a hinge.</source>
      <translation>Aquí solo pueden moverse rótulas, que no tienen un ángulo que accionar. Convierta una en articulación de revolución.</translation>
    </message>
    <message>
      <source>Only idle freedoms: nothing can move but {parts}.</source>
      <translation>Solo grados de libertad pasivos: nada puede moverse salvo {parts}.</translation>
    </message>
    <message>
      <source>Only poses in a plane can be nudged. Change these by hand.</source>
      <translation>Solo se pueden retocar posturas en un plano. Cambie estas a mano.</translation>
    </message>
    <message>
      <source>Only the zeros of input and output can be free. Name one or both.</source>
      <translation>Solo pueden quedar libres los orígenes de la entrada (input) y de la salida (output). Indique uno o ambos.</translation>
    </message>
    <message>
      <source>Open a table</source>
      <translation>Abrir una tabla</translation>
    </message>
    <message>
      <source>Opening {path} in FreeCAD. Close its window to finish.</source>
      <translation>Abriendo {path} en FreeCAD. Cierre su ventana para terminar.</translation>
    </message>
    <message>
      <source>Opens the equations and their results, for the pose shown.</source>
      <translation>Abre las ecuaciones y sus resultados, para la postura mostrada.</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Abrir…</translation>
    </message>
    <message>
      <source>Osculating circle</source>
      <translation>Circunferencia osculatriz</translation>
    </message>
    <message>
      <source>Other assemblies</source>
      <translation>Otros montajes</translation>
    </message>
    <message>
      <source>Out of date: a part was moved. Recompute the document.</source>
      <translation>Desactualizado: se ha movido una pieza. Recalcule el documento.</translation>
    </message>
    <message>
      <source>Out of date: {label!r} was deleted. Recompute the document.</source>
      <translation>Desactualizado: se ha eliminado {label!r}. Recalcule el documento.</translation>
    </message>
    <message>
      <source>Out of date: {reason}</source>
      <translation>Desactualizado: {reason}</translation>
    </message>
    <message>
      <source>Output</source>
      <translation>Salida</translation>
    </message>
    <message>
      <source>Output link</source>
      <translation>Eslabón de salida</translation>
    </message>
    <message>
      <source>Output load</source>
      <translation>Carga de salida</translation>
    </message>
    <message>
      <source>Output pin</source>
      <translation>Pasador de salida</translation>
    </message>
    <message>
      <source>Output pivot</source>
      <translation>Pivote de salida</translation>
    </message>
    <message>
      <source>Output singularity at {drive} = {value}: {output} stalls, and holds any load.</source>
      <translation>Singularidad de salida en {drive} = {value}: {output} se detiene y sostiene cualquier carga.</translation>
    </message>
    <message>
      <source>Output stalls</source>
      <translation>La salida se detiene</translation>
    </message>
    <message>
      <source>Output's pivot</source>
      <translation>Pivote de salida</translation>
    </message>
    <message>
      <source>Pairs of values</source>
      <translation>Pares de valores</translation>
    </message>
    <message>
      <source>Part</source>
      <translation>Pieza</translation>
    </message>
    <message>
      <source>Parts</source>
      <translation>Piezas</translation>
    </message>
    <message>
      <source>Parts that are not made exactly will not fit, or will be under stress.</source>
      <translation>Las piezas que no se fabriquen con exactitud no encajarán, o quedarán sometidas a tensiones.</translation>
    </message>
    <message>
      <source>Parts that come nearer than this count as a clash. The running fit of a joint does not.</source>
      <translation>Si dos piezas se acercan más que esto, cuenta como colisión. El juego de una articulación no cuenta.</translation>
    </message>
    <message>
      <source>Passed</source>
      <translation>Cumple</translation>
    </message>
    <message>
      <source>Path points</source>
      <translation>Puntos de la trayectoria</translation>
    </message>
    <message>
      <source>Pick a new point on a part</source>
      <translation>Elegir un punto nuevo en una pieza</translation>
    </message>
    <message>
      <source>Pick a point</source>
      <translation>Elegir un punto</translation>
    </message>
    <message>
      <source>Pick a point on {body} to see its centre of curvature.</source>
      <translation>Elija un punto de {body} para ver su centro de curvatura.</translation>
    </message>
    <message>
      <source>Pick fixed pivot</source>
      <translation>Elegir pivote fijo</translation>
    </message>
    <message>
      <source>Pick moving pivot</source>
      <translation>Elegir pivote móvil</translation>
    </message>
    <message>
      <source>Pick on the model, in the 3D view.</source>
      <translation>Señale sobre el modelo, en la vista 3D.</translation>
    </message>
    <message>
      <source>Pick the target</source>
      <translation>Elegir el objetivo</translation>
    </message>
    <message>
      <source>Pitch</source>
      <translation>Cabeceo</translation>
    </message>
    <message>
      <source>Pivot within</source>
      <translation>Zona del pivote</translation>
    </message>
    <message>
      <source>Pivots</source>
      <translation>Pivotes</translation>
    </message>
    <message>
      <source>Plane of the axes of {bodies}</source>
      <translation>Plano de los ejes de {bodies}</translation>
    </message>
    <message>
      <source>Planetary gear train</source>
      <translation>Tren de engranajes planetario</translation>
    </message>
    <message>
      <source>Plans a motion in steps, with several drives, profiles, formulas and tables.</source>
      <translation>Planifica un movimiento por pasos, con varios accionamientos, perfiles, fórmulas y tablas.</translation>
    </message>
    <message>
      <source>Play</source>
      <translation>Reproducir</translation>
    </message>
    <message>
      <source>Play or pause</source>
      <translation>Reproducir o pausar</translation>
    </message>
    <message>
      <source>Play, explain, check and design mechanisms</source>
      <translation>Reproducir, explicar, comprobar y diseñar mecanismos</translation>
    </message>
    <message>
      <source>Plays the motion from here to that pose.</source>
      <translation>Reproduce el movimiento desde aquí hasta esa postura.</translation>
    </message>
    <message>
      <source>Plots</source>
      <translation>Gráficas</translation>
    </message>
    <message>
      <source>Plots joints, points, distances, angles and clearances, with a cursor that follows the player.</source>
      <translation>Representa articulaciones, puntos, distancias, ángulos y holguras, con un cursor que sigue al reproductor.</translation>
    </message>
    <message>
      <source>Plots this quantity too.</source>
      <translation>Representa también esta magnitud.</translation>
    </message>
    <message>
      <source>Plotted values</source>
      <translation>Valores representados</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Punto</translation>
    </message>
    <message>
      <source>Point {name} sweeps a box of {extent} mm, at up to {speed:.6g} mm/s.</source>
      <translation>El punto {name} barre una caja de {extent} mm, a {speed:.6g} mm/s como máximo.</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Puntos</translation>
    </message>
    <message>
      <source>Points of profiles, in the part's frame.</source>
      <translation>Puntos de los perfiles, en el sistema de referencia de la pieza.</translation>
    </message>
    <message>
      <source>Points to meet</source>
      <translation>Puntos de paso</translation>
    </message>
    <message>
      <source>Pole</source>
      <translation>Polo</translation>
    </message>
    <message>
      <source>Pole tangent</source>
      <translation>Tangente polar</translation>
    </message>
    <message>
      <source>Pole tangent t and normal n</source>
      <translation>Tangente polar t y normal polar n</translation>
    </message>
    <message>
      <source>Pole tangent, at the same angle β</source>
      <translation>Tangente polar, con el mismo ángulo β</translation>
    </message>
    <message>
      <source>Pole velocity</source>
      <translation>Velocidad de cambio de polo</translation>
    </message>
    <message>
      <source>Pose</source>
      <translation>Postura</translation>
    </message>
    <message>
      <source>Pose {number}</source>
      <translation>Postura {number}</translation>
    </message>
    <message>
      <source>Pose {number} repeats pose {first} and is left out.</source>
      <translation>La postura {number} repite la postura {first} y se omite.</translation>
    </message>
    <message>
      <source>Poses</source>
      <translation>Posturas</translation>
    </message>
    <message>
      <source>Poses (*.csv *.tsv *.txt *.json)</source>
      <translation>Posturas (*.csv *.tsv *.txt *.json)</translation>
    </message>
    <message>
      <source>Poses of {part}</source>
      <translation>Posturas de {part}</translation>
    </message>
    <message>
      <source>Poses so far: {count}.</source>
      <translation>Posturas hasta ahora: {count}.</translation>
    </message>
    <message>
      <source>Poses that put {point} on the target: {count}, with {inside} within the limits.</source>
      <translation>Posturas que llevan {point} al objetivo: {count}, con {inside} dentro de los límites.</translation>
    </message>
    <message>
      <source>Position of {names}</source>
      <translation>Posición de {names}</translation>
    </message>
    <message>
      <source>Primary</source>
      <translation>Primario</translation>
    </message>
    <message>
      <source>Profile</source>
      <translation>Perfil</translation>
    </message>
    <message>
      <source>Put a finite number in place of {value}.</source>
      <translation>Ponga un número finito en lugar de {value}.</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Magnitud</translation>
    </message>
    <message>
      <source>Quasi-linearisation is singular for these poses. Use the method 'burmester'.</source>
      <translation>La cuasilinealización es singular para estas posturas. Use el método 'burmester'.</translation>
    </message>
    <message>
      <source>Range of {least} to {greatest}</source>
      <translation>Recorrido de {least} a {greatest}</translation>
    </message>
    <message>
      <source>Range reached</source>
      <translation>Recorrido alcanzado</translation>
    </message>
    <message>
      <source>Rank by</source>
      <translation>Ordenar por</translation>
    </message>
    <message>
      <source>Reach</source>
      <translation>Alcance</translation>
    </message>
    <message>
      <source>Reach a target</source>
      <translation>Alcanzar un objetivo</translation>
    </message>
    <message>
      <source>Read</source>
      <translation>Leer</translation>
    </message>
    <message>
      <source>Reads the Denavit-Hartenberg table off an arm, with its frames and matrices.</source>
      <translation>Obtiene la tabla de Denavit-Hartenberg de un brazo, con sus sistemas de referencia y sus matrices.</translation>
    </message>
    <message>
      <source>Reads the assembly as it is now.</source>
      <translation>Lee el ensamblaje tal como está ahora.</translation>
    </message>
    <message>
      <source>Reads the table from a CSV file.</source>
      <translation>Lee la tabla de un archivo CSV.</translation>
    </message>
    <message>
      <source>Recording…</source>
      <translation>Grabando…</translation>
    </message>
    <message>
      <source>Records the 3D view as a GIF or an MP4.</source>
      <translation>Graba la vista 3D como GIF o MP4.</translation>
    </message>
    <message>
      <source>Records the 3D view as it is now.</source>
      <translation>Graba la vista 3D tal como está ahora.</translation>
    </message>
    <message>
      <source>Redundant constraints</source>
      <translation>Restricciones redundantes</translation>
    </message>
    <message>
      <source>Reference point</source>
      <translation>Punto de referencia</translation>
    </message>
    <message>
      <source>Relative to</source>
      <translation>Respecto a</translation>
    </message>
    <message>
      <source>Remove it.</source>
      <translation>Quítela.</translation>
    </message>
    <message>
      <source>Remove the chosen curve, or the last</source>
      <translation>Quitar la curva elegida, o la última</translation>
    </message>
    <message>
      <source>Remove the key, or change the type.</source>
      <translation>Quite la clave, o cambie el tipo.</translation>
    </message>
    <message>
      <source>Remove this drive</source>
      <translation>Quitar este accionamiento</translation>
    </message>
    <message>
      <source>Remove this step</source>
      <translation>Quitar este paso</translation>
    </message>
    <message>
      <source>Reorder the poses</source>
      <translation>Reordenar las posturas</translation>
    </message>
    <message>
      <source>Repeat</source>
      <translation>Repetir</translation>
    </message>
    <message>
      <source>Replaces the poses by those of a table.</source>
      <translation>Sustituye las posturas por las de una tabla.</translation>
    </message>
    <message>
      <source>Report…</source>
      <translation>Informe…</translation>
    </message>
    <message>
      <source>Require</source>
      <translation>Exigir</translation>
    </message>
    <message>
      <source>Required</source>
      <translation>Exigido</translation>
    </message>
    <message>
      <source>Requirement</source>
      <translation>Requisito</translation>
    </message>
    <message>
      <source>Requirements</source>
      <translation>Requisitos</translation>
    </message>
    <message>
      <source>Requirements met: {passed} of {count}.</source>
      <translation>Requisitos cumplidos: {passed} de {count}.</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Resultados</translation>
    </message>
    <message>
      <source>Return circle</source>
      <translation>Circ. de los retrocesos</translation>
    </message>
    <message>
      <source>Ring of eight prisms that folds into 11 shapes</source>
      <translation>Anillo de ocho prismas que se pliega en 11 formas</translation>
    </message>
    <message>
      <source>Rod pin</source>
      <translation>Pasador de la biela</translation>
    </message>
    <message>
      <source>Rod {number}</source>
      <translation>Biela {number}</translation>
    </message>
    <message>
      <source>Roll</source>
      <translation>Alabeo</translation>
    </message>
    <message>
      <source>Room to leave around the part.</source>
      <translation>El margen que se deja alrededor de la pieza.</translation>
    </message>
    <message>
      <source>Rotation of a part</source>
      <translation>Giro de una pieza</translation>
    </message>
    <message>
      <source>Rotation of {names}</source>
      <translation>Giro de {names}</translation>
    </message>
    <message>
      <source>Round loop {number}, the twists (ω, v) times their rates add up to nothing. The columns are {names}:</source>
      <translation>A lo largo del lazo {number}, los torsores (ω, v) multiplicados por sus velocidades suman cero. Las columnas son {names}:</translation>
    </message>
    <message>
      <source>Route through {bodies}</source>
      <translation>Camino por {bodies}</translation>
    </message>
    <message>
      <source>Runs the table as it is now.</source>
      <translation>Ejecuta la tabla tal como está ahora.</translation>
    </message>
    <message>
      <source>Save as a web page…</source>
      <translation>Guardar como HTML…</translation>
    </message>
    <message>
      <source>Save motion study</source>
      <translation>Guardar estudio de movimiento</translation>
    </message>
    <message>
      <source>Save results</source>
      <translation>Guardar resultados</translation>
    </message>
    <message>
      <source>Save study</source>
      <translation>Guardar estudio</translation>
    </message>
    <message>
      <source>Save the report</source>
      <translation>Guardar el informe</translation>
    </message>
    <message>
      <source>Save the worked solution</source>
      <translation>Guardar la solución desarrollada</translation>
    </message>
    <message>
      <source>Saved {count} pictures as {path}.</source>
      <translation>Se han guardado {count} imágenes en {path}.</translation>
    </message>
    <message>
      <source>Saved {path}.</source>
      <translation>Se ha guardado {path}.</translation>
    </message>
    <message>
      <source>Saved {path}. In FreeCAD, press Play in the Kinematics workbench.</source>
      <translation>Se ha guardado {path}. En FreeCAD, pulse Reproducir en el banco de trabajo Cinemática.</translation>
    </message>
    <message>
      <source>Saves the values or the picture.</source>
      <translation>Guarda los valores o la imagen.</translation>
    </message>
    <message>
      <source>Say which point is meant. Choose one of: {choices}.</source>
      <translation>Indique de qué punto se trata. Elija entre: {choices}.</translation>
    </message>
    <message>
      <source>Says how the assembly can move, or what locks it, and which constraints repeat others.</source>
      <translation>Dice cómo puede moverse el ensamblaje, o qué lo bloquea, y qué restricciones son redundantes.</translation>
    </message>
    <message>
      <source>Schoenflies</source>
      <translation>de Schoenflies</translation>
    </message>
    <message>
      <source>Screw axis</source>
      <translation>Eje instantáneo</translation>
    </message>
    <message>
      <source>Screw axis, where they touch</source>
      <translation>Eje instantáneo, donde se tocan</translation>
    </message>
    <message>
      <source>Searches for linkages. Press it again for another search.</source>
      <translation>Busca mecanismos. Púlselo de nuevo para hacer otra búsqueda.</translation>
    </message>
    <message>
      <source>Searching for linkages…</source>
      <translation>Buscando mecanismos…</translation>
    </message>
    <message>
      <source>Secondary</source>
      <translation>Secundario</translation>
    </message>
    <message>
      <source>Seconds that one sweep of a joint takes</source>
      <translation>Segundos que dura el recorrido de una articulación</translation>
    </message>
    <message>
      <source>Seen from</source>
      <translation>Respecto a</translation>
    </message>
    <message>
      <source>Select a sketch with a closed outline, or a face, and press the button again.</source>
      <translation>Seleccione un croquis con un contorno cerrado, o una cara, y pulse de nuevo el botón.</translation>
    </message>
    <message>
      <source>Select an edge of {body} first.</source>
      <translation>Seleccione antes una arista de {body}.</translation>
    </message>
    <message>
      <source>Select one part to see its axes against all others, or several to see those among them.</source>
      <translation>Seleccione una pieza para ver sus ejes respecto a todas las demás, o varias para ver los que hay entre ellas.</translation>
    </message>
    <message>
      <source>Select the part to guide, and press the button again.</source>
      <translation>Seleccione la pieza que quiere guiar y pulse de nuevo el botón.</translation>
    </message>
    <message>
      <source>Select the part whose pose is to be captured.</source>
      <translation>Seleccione la pieza cuya postura quiere capturar.</translation>
    </message>
    <message>
      <source>Selection only</source>
      <translation>Solo la selección</translation>
    </message>
    <message>
      <source>Set joints</source>
      <translation>Ajustar articulaciones</translation>
    </message>
    <message>
      <source>Sets any joint by number or slider, and stores named poses.</source>
      <translation>Ajusta cualquier articulación con un número o un deslizador, y guarda posturas con nombre.</translation>
    </message>
    <message>
      <source>Setting up FreeCAD needs {size} GB in {path}. Free some.</source>
      <translation>Instalar FreeCAD requiere {size} GB en {path}. Libere espacio.</translation>
    </message>
    <message>
      <source>Setting up FreeCAD {version} failed; {log} says why. Check the network and run this again, or install FreeCAD from freecad.org.</source>
      <translation>La instalación de FreeCAD {version} ha fallado; {log} dice por qué. Compruebe la red y vuelva a ejecutar esto, o instale FreeCAD desde freecad.org.</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>Peso</translation>
    </message>
    <message>
      <source>Shared volume</source>
      <translation>Volumen común</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>Mostrar</translation>
    </message>
    <message>
      <source>Show centres and axes when the player opens</source>
      <translation>Mostrar los centros y ejes al abrir el reproductor</translation>
    </message>
    <message>
      <source>Show the legend in the 3D view</source>
      <translation>Mostrar la leyenda en la vista 3D</translation>
    </message>
    <message>
      <source>Showing {shown} of {count} pairs. Select parts to see others.</source>
      <translation>Se muestran {shown} de {count} pares. Seleccione piezas para ver otros.</translation>
    </message>
    <message>
      <source>Shows a named pose.</source>
      <translation>Muestra una postura con nombre.</translation>
    </message>
    <message>
      <source>Shows how errors in the links reach an output, and which dimensions matter most.</source>
      <translation>Muestra cómo llegan a una salida los errores de los eslabones, y qué dimensiones influyen más.</translation>
    </message>
    <message>
      <source>Shows the curves or surfaces that roll on each other as a part moves.</source>
      <translation>Muestra las curvas (base y ruleta) o las superficies que ruedan una sobre otra al moverse una pieza.</translation>
    </message>
    <message>
      <source>Shows the linkage in motion.</source>
      <translation>Muestra el mecanismo en movimiento.</translation>
    </message>
    <message>
      <source>Six-axis arm with a spherical wrist</source>
      <translation>Brazo de seis ejes con muñeca esférica</translation>
    </message>
    <message>
      <source>Size of labels, in pixels</source>
      <translation>Tamaño de las etiquetas, en píxeles</translation>
    </message>
    <message>
      <source>Slide</source>
      <translation>Guía</translation>
    </message>
    <message>
      <source>Slider</source>
      <translation>Corredera</translation>
    </message>
    <message>
      <source>Slider pin</source>
      <translation>Pasador de la corredera</translation>
    </message>
    <message>
      <source>Sliding</source>
      <translation>Deslizamiento</translation>
    </message>
    <message>
      <source>Solution</source>
      <translation>Solución</translation>
    </message>
    <message>
      <source>Solution beyond the limits</source>
      <translation>Solución fuera de los límites</translation>
    </message>
    <message>
      <source>Solving the motion…</source>
      <translation>Resolviendo el movimiento…</translation>
    </message>
    <message>
      <source>Some do so only in this singular pose.</source>
      <translation>Algunas solo lo son en esta postura singular.</translation>
    </message>
    <message>
      <source>Some packages are missing. As root, run: apt-get install {packages}</source>
      <translation>Faltan algunos paquetes. Como root, ejecute: apt-get install {packages}</translation>
    </message>
    <message>
      <source>Spare-wheel carrier</source>
      <translation>Soporte de la rueda de repuesto</translation>
    </message>
    <message>
      <source>Spare-wheel carrier, designed from four poses</source>
      <translation>Soporte de la rueda de repuesto, diseñado con cuatro posturas</translation>
    </message>
    <message>
      <source>Spare-wheel carrier, to design yourself</source>
      <translation>Soporte de la rueda de repuesto, para que lo diseñe usted</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>Rapidez</translation>
    </message>
    <message>
      <source>Speed of at most {greatest}</source>
      <translation>Velocidad de {greatest} como máximo</translation>
    </message>
    <message>
      <source>Speed of playing</source>
      <translation>Velocidad de reproducción</translation>
    </message>
    <message>
      <source>Speed of {names}</source>
      <translation>Rapidez de {names}</translation>
    </message>
    <message>
      <source>Speeds and accelerations must be finite numbers.</source>
      <translation>Las velocidades y las aceleraciones deben ser números finitos.</translation>
    </message>
    <message>
      <source>Spherical four-bar</source>
      <translation>Cuadrilátero esférico</translation>
    </message>
    <message>
      <source>Spreadsheet</source>
      <translation>Hoja de cálculo</translation>
    </message>
    <message>
      <source>Standard</source>
      <translation>Estándar</translation>
    </message>
    <message>
      <source>Standard DH table</source>
      <translation>Tabla DH estándar</translation>
    </message>
    <message>
      <source>Standard, or modified as Craig has it.</source>
      <translation>Estándar, o modificado según Craig.</translation>
    </message>
    <message>
      <source>Start in</source>
      <translation>Empezar en</translation>
    </message>
    <message>
      <source>Start playing when the player opens</source>
      <translation>Empezar a reproducir al abrir el reproductor</translation>
    </message>
    <message>
      <source>Stationary curvature</source>
      <translation>Curvatura estacionaria</translation>
    </message>
    <message>
      <source>Statistical</source>
      <translation>Estadístico</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Paso</translation>
    </message>
    <message>
      <source>Step {number} would make {joint} jump. Start it where the step before ends.</source>
      <translation>El paso {number} haría saltar {joint}. Empiécelo donde acaba el paso anterior.</translation>
    </message>
    <message>
      <source>Step {number}: {how}</source>
      <translation>Paso {number}: {how}</translation>
    </message>
    <message>
      <source>Stop at first contact</source>
      <translation>Parar en el primer contacto</translation>
    </message>
    <message>
      <source>Stops</source>
      <translation>Topes</translation>
    </message>
    <message>
      <source>Store</source>
      <translation>Guardar</translation>
    </message>
    <message>
      <source>Store as the joint's limits</source>
      <translation>Guardar como límites</translation>
    </message>
    <message>
      <source>Store limits</source>
      <translation>Guardar límites</translation>
    </message>
    <message>
      <source>Store pose</source>
      <translation>Guardar postura</translation>
    </message>
    <message>
      <source>Stores in the document that the chosen two parts are never checked against each other.</source>
      <translation>Guarda en el documento que las dos piezas elegidas nunca se comprueban entre sí.</translation>
    </message>
    <message>
      <source>Stroke</source>
      <translation>Carrera</translation>
    </message>
    <message>
      <source>Swap</source>
      <translation>Invertir</translation>
    </message>
    <message>
      <source>Sweep</source>
      <translation>Barrido</translation>
    </message>
    <message>
      <source>Sweeping the part…</source>
      <translation>Barriendo la pieza…</translation>
    </message>
    <message>
      <source>Swept envelope</source>
      <translation>Envolvente de barrido</translation>
    </message>
    <message>
      <source>Swing</source>
      <translation>Oscilación</translation>
    </message>
    <message>
      <source>Switch branch</source>
      <translation>Cambiar de rama</translation>
    </message>
    <message>
      <source>Tables (*.csv *.tsv *.txt)</source>
      <translation>Tablas (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
      <source>Take from 2 to {most} points along a curve.</source>
      <translation>Tome de 2 a {most} puntos a lo largo de una curva.</translation>
    </message>
    <message>
      <source>Takes the next branch at the branch point that is nearest on the time line.</source>
      <translation>Toma la rama siguiente en la bifurcación más cercana de la línea de tiempo.</translation>
    </message>
    <message>
      <source>Takes this pose one earlier.</source>
      <translation>Adelanta esta postura un puesto.</translation>
    </message>
    <message>
      <source>Tangential part, α r</source>
      <translation>Componente tangencial, α r</translation>
    </message>
    <message>
      <source>Target</source>
      <translation>Objetivo</translation>
    </message>
    <message>
      <source>Target for {point}</source>
      <translation>Objetivo de {point}</translation>
    </message>
    <message>
      <source>That branch has other freedoms than this one. Keep this pose and start from it.</source>
      <translation>Esa rama tiene otros grados de libertad que esta. Conserve esta postura y parta de ella.</translation>
    </message>
    <message>
      <source>That does no harm as long as they agree.</source>
      <translation>No perjudica mientras sean compatibles.</translation>
    </message>
    <message>
      <source>That is normal for a planar loop, and does no harm as long as its axes are parallel.</source>
      <translation>Es lo normal en un lazo plano, y no perjudica mientras sus ejes sean paralelos.</translation>
    </message>
    <message>
      <source>That is normal for bearings on one axis, and does no harm as long as they are in line.</source>
      <translation>Es lo normal con cojinetes sobre un mismo eje, y no perjudica mientras estén alineados.</translation>
    </message>
    <message>
      <source>That is normal where all axes meet in one point, and does no harm as long as they do.</source>
      <translation>Es lo normal cuando todos los ejes concurren en un punto, y no perjudica mientras sea así.</translation>
    </message>
    <message>
      <source>That point is not on a part of the assembly. Pick another.</source>
      <translation>Ese punto no está en una pieza del ensamblaje. Elija otro.</translation>
    </message>
    <message>
      <source>That pose is out of reach. {event} Ask for a nearer one.</source>
      <translation>Esa postura es inalcanzable. {event} Pida otra más cercana.</translation>
    </message>
    <message>
      <source>The DH table does not say whether it is standard or modified, and is read as standard. Say which.</source>
      <translation>La tabla DH no dice si es estándar (standard) o modificada (modified), y se lee como estándar. Indique cuál es.</translation>
    </message>
    <message>
      <source>The DH table has no rows. Add one for each joint.</source>
      <translation>La tabla DH no tiene filas. Añada una por articulación.</translation>
    </message>
    <message>
      <source>The Grashof class demanded.</source>
      <translation>La clase de Grashof exigida.</translation>
    </message>
    <message>
      <source>The Grashof classes are: {choices}.</source>
      <translation>Las clases de Grashof son: {choices}.</translation>
    </message>
    <message>
      <source>The Simulation {name!r} drives no joint. Add a motion to it.</source>
      <translation>La Simulación {name!r} no acciona ninguna articulación. Añádale un movimiento.</translation>
    </message>
    <message>
      <source>The Simulation {name!r} takes no step. Correct its start, end and step.</source>
      <translation>La Simulación {name!r} no da ningún paso. Corrija su inicio, su final y su paso.</translation>
    </message>
    <message>
      <source>The active window is not a 3D view. Switch to one.</source>
      <translation>La ventana activa no es una vista 3D. Cambie a una que lo sea.</translation>
    </message>
    <message>
      <source>The assembly has changed. Check it again.</source>
      <translation>El ensamblaje ha cambiado. Compruébelo de nuevo.</translation>
    </message>
    <message>
      <source>The assembly now has this pose.</source>
      <translation>El ensamblaje tiene ahora esta postura.</translation>
    </message>
    <message>
      <source>The assembly or the motion has changed. Double-click to work it out again.</source>
      <translation>El ensamblaje o el movimiento ha cambiado. Haga doble clic para calcularlo de nuevo.</translation>
    </message>
    <message>
      <source>The assembly that this belongs to.</source>
      <translation>El ensamblaje al que pertenece.</translation>
    </message>
    <message>
      <source>The assembly {label!r} has no parts. Insert some.</source>
      <translation>El ensamblaje {label!r} no tiene piezas. Inserte algunas.</translation>
    </message>
    <message>
      <source>The axis of {body} relative to {other} is never within reach. Reach further.</source>
      <translation>El eje de {body} respecto a {other} nunca está dentro del alcance. Aumente el alcance.</translation>
    </message>
    <message>
      <source>The axis of {joint} is {amount} from where its loop needs it.</source>
      <translation>El eje de {joint} está a {amount} de donde lo requiere su lazo.</translation>
    </message>
    <message>
      <source>The axis of {joint} is {amount} out of line with {others}.</source>
      <translation>El eje de {joint} está desalineado {amount} respecto a {others}.</translation>
    </message>
    <message>
      <source>The axis of {joint} is {amount} out of parallel with {others}.</source>
      <translation>El eje de {joint} se aparta {amount} del paralelismo con {others}.</translation>
    </message>
    <message>
      <source>The axis of {joint} is {amount} out of square with {others}.</source>
      <translation>El eje de {joint} se aparta {amount} de la perpendicularidad con {others}.</translation>
    </message>
    <message>
      <source>The axis of {joint} passes {amount} from the point where all axes should meet.</source>
      <translation>El eje de {joint} pasa a {amount} del punto en el que deberían concurrir todos los ejes.</translation>
    </message>
    <message>
      <source>The axis stays where it is, as that of a hinge does.</source>
      <translation>El eje permanece en su sitio, como el de un par de revolución.</translation>
    </message>
    <message>
      <source>The bodies {body!r} and {other!r} are spelt almost alike. Spell them the same, or list both in 'bodies' if they are two.</source>
      <translation>Los cuerpos {body!r} y {other!r} se escriben casi igual. Escríbalos igual, o ponga ambos en 'bodies' si son dos.</translation>
    </message>
    <message>
      <source>The bounds on the lever arm and on the transmission index must be above zero.</source>
      <translation>Las cotas del brazo de palanca y del índice de transmisión deben ser mayores que cero.</translation>
    </message>
    <message>
      <source>The cell is empty; fill it in.</source>
      <translation>La celda está vacía; rellénela.</translation>
    </message>
    <message>
      <source>The centre of one wheel lies on the axis of the other. Put each connector in the middle of its wheel.</source>
      <translation>El centro de una rueda está sobre el eje de la otra. Ponga cada conector en el centro de su rueda.</translation>
    </message>
    <message>
      <source>The centres of curvature of the envelopes of lines.</source>
      <translation>Los centros de curvatura de las envolventes de rectas.</translation>
    </message>
    <message>
      <source>The clearance must be zero or a positive length, not {value}.</source>
      <translation>La holgura debe ser cero o una longitud positiva, no {value}.</translation>
    </message>
    <message>
      <source>The colour of the label.</source>
      <translation>El color de la etiqueta.</translation>
    </message>
    <message>
      <source>The colour that the part starts with.</source>
      <translation>El color inicial de la pieza.</translation>
    </message>
    <message>
      <source>The colours of vertices, edges and faces.</source>
      <translation>Los colores de los vértices, las aristas y las caras.</translation>
    </message>
    <message>
      <source>The column {name!r} stands twice in {where}. Keep one.</source>
      <translation>La columna {name!r} aparece dos veces en {where}. Deje solo una.</translation>
    </message>
    <message>
      <source>The column {name} in {where} is unknown.</source>
      <translation>Se desconoce la columna {name} en {where}.</translation>
    </message>
    <message>
      <source>The common pole is at infinity.</source>
      <translation>El polo común está en el infinito.</translation>
    </message>
    <message>
      <source>The construction from the poles needs a planar linkage, and two joints on one link.</source>
      <translation>La construcción por los polos necesita un mecanismo plano, y dos articulaciones en un mismo eslabón.</translation>
    </message>
    <message>
      <source>The construction has the steps 0 to {last}. Choose one of them.</source>
      <translation>La construcción tiene los pasos 0 a {last}. Elija uno de ellos.</translation>
    </message>
    <message>
      <source>The construction misses this axis, as it can in a nearly singular pose. Trust the table.</source>
      <translation>La construcción no acierta con este eje, como puede ocurrir en una postura casi singular. Fíese de la tabla.</translation>
    </message>
    <message>
      <source>The construction takes up to {most} links, and this mechanism has {links}. Try a part of it.</source>
      <translation>La construcción admite hasta {most} eslabones, y este mecanismo tiene {links}. Pruebe con una parte de él.</translation>
    </message>
    <message>
      <source>The copy or datum that this pose follows, if any.</source>
      <translation>La copia o la referencia a la que sigue esta postura, si la hay.</translation>
    </message>
    <message>
      <source>The cubic of stationary curvature, and its centres.</source>
      <translation>La cúbica de curvatura estacionaria, y sus centros.</translation>
    </message>
    <message>
      <source>The density of parts that have no material.</source>
      <translation>La densidad de las piezas que no tienen material.</translation>
    </message>
    <message>
      <source>The diameter of the pins. Holes are 4% wider.</source>
      <translation>El diámetro de los pasadores. Los agujeros son un 4% más anchos.</translation>
    </message>
    <message>
      <source>The dimensions and parts that have a tolerance of their own.</source>
      <translation>Las cotas y piezas que tienen tolerancia propia.</translation>
    </message>
    <message>
      <source>The direction of the slide, which two or three poses leave free.</source>
      <translation>La dirección de la guía, que queda libre con dos o tres posturas.</translation>
    </message>
    <message>
      <source>The distance between the fixed pivots.</source>
      <translation>La distancia entre los pivotes fijos.</translation>
    </message>
    <message>
      <source>The distance from the first pivot to the second.</source>
      <translation>La distancia del primer pivote al segundo.</translation>
    </message>
    <message>
      <source>The document has no requirements yet.</source>
      <translation>El documento aún no tiene requisitos.</translation>
    </message>
    <message>
      <source>The document has no sketch. Draw the path in one, as points or as one curve.</source>
      <translation>El documento no tiene ningún croquis. Dibuje la trayectoria en uno, con puntos o con una sola curva.</translation>
    </message>
    <message>
      <source>The document's pose</source>
      <translation>La postura del documento</translation>
    </message>
    <message>
      <source>The drive of {joint!r} needs finite numbers.</source>
      <translation>El accionamiento de {joint!r} necesita números finitos.</translation>
    </message>
    <message>
      <source>The driven joints, by their internal names.</source>
      <translation>Las articulaciones accionadas, por sus nombres internos.</translation>
    </message>
    <message>
      <source>The drives travel more than {most} turns. Shorten the motion.</source>
      <translation>Los accionamientos recorren más de {most} vueltas. Acorte el movimiento.</translation>
    </message>
    <message>
      <source>The driving joint, by its internal name. Empty for the first drive.</source>
      <translation>La articulación motriz, por su nombre interno. Vacío para el primer accionamiento.</translation>
    </message>
    <message>
      <source>The dyad that is edited here.</source>
      <translation>La díada que se edita aquí.</translation>
    </message>
    <message>
      <source>The envelopes are forgotten.</source>
      <translation>Se han descartado las envolventes.</translation>
    </message>
    <message>
      <source>The file {file} is missing or no longer holds {parts}. Put it back, and open the document again.</source>
      <translation>El archivo {file} falta o ya no contiene {parts}. Restitúyalo y abra de nuevo el documento.</translation>
    </message>
    <message>
      <source>The first and the last x.</source>
      <translation>El primer y el último valor de x.</translation>
    </message>
    <message>
      <source>The force along {axis}, in N.</source>
      <translation>La fuerza según {axis}, en N.</translation>
    </message>
    <message>
      <source>The force of each, in newtons.</source>
      <translation>La fuerza de cada una, en newtons.</translation>
    </message>
    <message>
      <source>The format of {where} is newer than this Kinematics. Update the add-on.</source>
      <translation>El formato usado en {where} es más reciente que esta versión de Cinemática. Actualice el complemento.</translation>
    </message>
    <message>
      <source>The formula has the same value at both ends, so it cannot be scaled. Give pairs instead.</source>
      <translation>La fórmula tiene el mismo valor en ambos extremos, así que no se puede escalar. Dé pares de valores en su lugar.</translation>
    </message>
    <message>
      <source>The formula {text!r} has no finite value, speed or acceleration at t = {time:.6g} s. Change it there.</source>
      <translation>La fórmula {text!r} no tiene valor, velocidad o aceleración finitos en t = {time:.6g} s. Cámbiela ahí.</translation>
    </message>
    <message>
      <source>The formula {text!r} has no value for some x from {low:g} to {high:g}. Write it like log(x) or x^2.</source>
      <translation>La fórmula {text!r} no tiene valor para algún x entre {low:g} y {high:g}. Escríbala como log(x) o x^2.</translation>
    </message>
    <message>
      <source>The greatest is {value}, at {where}.</source>
      <translation>El máximo es {value}, en {where}.</translation>
    </message>
    <message>
      <source>The greatest value, in millimetres or degrees; for a speed, a second.</source>
      <translation>El valor máximo, en milímetros o grados; si es una velocidad, por segundo.</translation>
    </message>
    <message>
      <source>The greatest value.</source>
      <translation>El valor máximo.</translation>
    </message>
    <message>
      <source>The highest transmission index allowed; 0 for no demand.</source>
      <translation>El mayor índice de transmisión admitido; 0 para no exigir nada.</translation>
    </message>
    <message>
      <source>The input</source>
      <translation>La entrada</translation>
    </message>
    <message>
      <source>The input goes from {first}° to {last}°. At the start, the pivots are at {places}.</source>
      <translation>La entrada va de {first}° a {last}°. Al principio, los pivotes están en {places}.</translation>
    </message>
    <message>
      <source>The input keeps control all the way.</source>
      <translation>La entrada mantiene el control en todo el recorrido.</translation>
    </message>
    <message>
      <source>The input or the output is the same in all pairs. Give pairs in which both move.</source>
      <translation>La entrada o la salida es la misma en todos los pares. Dé pares en los que ambas se muevan.</translation>
    </message>
    <message>
      <source>The input turns fully</source>
      <translation>La entrada da vueltas completas</translation>
    </message>
    <message>
      <source>The input turns this far from the first point to the last, equally between them.</source>
      <translation>La entrada gira este ángulo del primer punto al último, a intervalos iguales.</translation>
    </message>
    <message>
      <source>The inputs do not fix the rates in this pose. Drive every freedom, or try another pose.</source>
      <translation>Las entradas no determinan las velocidades en esta postura. Accione todos los grados de libertad, o pruebe otra postura.</translation>
    </message>
    <message>
      <source>The inputs must rise or fall steadily, by one turn at most. Put the points in order.</source>
      <translation>Las entradas deben ser siempre crecientes o siempre decrecientes, en una vuelta como máximo. Ordene los puntos.</translation>
    </message>
    <message>
      <source>The joint of the motion {label!r} is missing, suppressed or cannot move that way. Edit the motion.</source>
      <translation>La articulación del movimiento {label!r} falta, está suprimida o no puede moverse así. Edite el movimiento.</translation>
    </message>
    <message>
      <source>The joint or the named point that does the work.</source>
      <translation>La articulación o el punto con nombre que realiza el trabajo.</translation>
    </message>
    <message>
      <source>The joint that drives.</source>
      <translation>La articulación motriz.</translation>
    </message>
    <message>
      <source>The joint that is driven, or a motion study.</source>
      <translation>La articulación que se acciona, o un estudio de movimiento.</translation>
    </message>
    <message>
      <source>The joint to drive or hold.</source>
      <translation>La articulación que se acciona o se retiene.</translation>
    </message>
    <message>
      <source>The joint whose circuit is run.</source>
      <translation>La articulación cuyo circuito se recorre.</translation>
    </message>
    <message>
      <source>The joint {name!r} was deleted, switched off or changed in type. Choose another.</source>
      <translation>La articulación {name!r} se ha eliminado, se ha desactivado o ha cambiado de tipo. Elija otra.</translation>
    </message>
    <message>
      <source>The joint's angle, in degrees, where FreeCAD's is 0.</source>
      <translation>El ángulo de la articulación, en grados, cuando el de FreeCAD es 0.</translation>
    </message>
    <message>
      <source>The joint's slide, in millimetres, where FreeCAD's is 0.</source>
      <translation>El desplazamiento de la articulación, en milímetros, cuando el de FreeCAD es 0.</translation>
    </message>
    <message>
      <source>The joint, by its internal name.</source>
      <translation>La articulación, por su nombre interno.</translation>
    </message>
    <message>
      <source>The joint, point or part.</source>
      <translation>La articulación, el punto o la pieza.</translation>
    </message>
    <message>
      <source>The joints do not close in pose {pose!r}. Correct its values.</source>
      <translation>Las articulaciones no cierran en la postura {pose!r}. Corrija sus valores.</translation>
    </message>
    <message>
      <source>The joints give the primary axes.</source>
      <translation>Las articulaciones dan los ejes primarios.</translation>
    </message>
    <message>
      <source>The joints give {pairs}.</source>
      <translation>Dados por las articulaciones: {pairs}.</translation>
    </message>
    <message>
      <source>The joints that are held, by their internal names.</source>
      <translation>Las articulaciones retenidas, por sus nombres internos.</translation>
    </message>
    <message>
      <source>The joints that keep their values.</source>
      <translation>Las articulaciones que mantienen sus valores.</translation>
    </message>
    <message>
      <source>The joints, by their internal names.</source>
      <translation>Las articulaciones, por sus nombres internos.</translation>
    </message>
    <message>
      <source>The key {key!r} goes only with pairs or a function. Leave it out.</source>
      <translation>La clave {key!r} solo se usa con pares de valores o con una función. Omítala.</translation>
    </message>
    <message>
      <source>The key {key!r} is missing from {where}. Add it.</source>
      <translation>Falta la clave {key!r} en {where}. Añádala.</translation>
    </message>
    <message>
      <source>The key {key!r} stands twice in one object. Keep one of them.</source>
      <translation>La clave {key!r} aparece dos veces en un mismo objeto. Deje solo una.</translation>
    </message>
    <message>
      <source>The key {key!r} stands twice in {where}. Keep one.</source>
      <translation>La clave {key!r} aparece dos veces en {where}. Deje solo una.</translation>
    </message>
    <message>
      <source>The key {key} in {where} is unknown.</source>
      <translation>Se desconoce la clave {key} en {where}.</translation>
    </message>
    <message>
      <source>The kind of motion to design for.</source>
      <translation>El tipo de movimiento para el que se diseña.</translation>
    </message>
    <message>
      <source>The label that it was given, which follows its values.</source>
      <translation>La etiqueta que se le dio, que sigue a sus valores.</translation>
    </message>
    <message>
      <source>The labels of this result.</source>
      <translation>Las etiquetas de este resultado.</translation>
    </message>
    <message>
      <source>The last of these is the tracing point.</source>
      <translation>El último de ellos es el punto trazador.</translation>
    </message>
    <message>
      <source>The last set-up of FreeCAD {version} was interrupted; starting it again.</source>
      <translation>La última instalación de FreeCAD {version} se interrumpió; se empieza de nuevo.</translation>
    </message>
    <message>
      <source>The least and the greatest angle, in degrees.</source>
      <translation>Los ángulos mínimo y máximo, en grados.</translation>
    </message>
    <message>
      <source>The least angle between coupler and output. Below 30°, friction may jam the linkage.</source>
      <translation>El ángulo mínimo entre el acoplador y la salida. Por debajo de 30°, el rozamiento puede atascar el mecanismo.</translation>
    </message>
    <message>
      <source>The least gap that was asked for.</source>
      <translation>La holgura mínima que se pidió.</translation>
    </message>
    <message>
      <source>The least is {value}, at {where}.</source>
      <translation>El mínimo es {value}, en {where}.</translation>
    </message>
    <message>
      <source>The least transmission angle allowed; 0 for no demand.</source>
      <translation>El menor ángulo de transmisión admitido; 0 para no exigir nada.</translation>
    </message>
    <message>
      <source>The least transmission angle must be from 0° to below 90°.</source>
      <translation>El ángulo de transmisión mínimo debe ser de 0° o más, y menor que 90°.</translation>
    </message>
    <message>
      <source>The least transmission angle must lie between 0° and 90°.</source>
      <translation>El ángulo de transmisión mínimo debe estar entre 0° y 90°.</translation>
    </message>
    <message>
      <source>The least transmission angle on the way: higher is better.</source>
      <translation>El menor ángulo de transmisión del recorrido: cuanto mayor, mejor.</translation>
    </message>
    <message>
      <source>The least value, in millimetres or degrees.</source>
      <translation>El valor mínimo, en milímetros o grados.</translation>
    </message>
    <message>
      <source>The least value.</source>
      <translation>El valor mínimo.</translation>
    </message>
    <message>
      <source>The length of the output link.</source>
      <translation>La longitud del eslabón de salida.</translation>
    </message>
    <message>
      <source>The link {label!r} points to nothing. Set its Linked Object, or delete it.</source>
      <translation>El enlace {label!r} no apunta a nada. Asigne su propiedad Linked Object, o elimínelo.</translation>
    </message>
    <message>
      <source>The link's length; 0 for a slider.</source>
      <translation>La longitud del eslabón; 0 para una corredera.</translation>
    </message>
    <message>
      <source>The linkage as found</source>
      <translation>El mecanismo hallado</translation>
    </message>
    <message>
      <source>The linkage's outline in each singular pose.</source>
      <translation>El esquema del mecanismo en cada postura singular.</translation>
    </message>
    <message>
      <source>The linkages, best first. Choose one to see it move.</source>
      <translation>Los mecanismos, de mejor a peor. Elija uno para verlo moverse.</translation>
    </message>
    <message>
      <source>The links are {links}. Angles run from ({axis}) about ({normal}).</source>
      <translation>Los eslabones son {links}. Los ángulos se miden desde ({axis}) alrededor de ({normal}).</translation>
    </message>
    <message>
      <source>The links on a circle, with a chord for each axis that is known.</source>
      <translation>Los eslabones sobre una circunferencia, con una cuerda por cada eje conocido.</translation>
    </message>
    <message>
      <source>The load on {body!r} needs three finite numbers for each vector.</source>
      <translation>La carga sobre {body!r} necesita tres números finitos por vector.</translation>
    </message>
    <message>
      <source>The loads move a freedom that no joint can hold, such as a rod's spin. Move the loads.</source>
      <translation>Las cargas mueven un grado de libertad que ninguna articulación puede retener, como el giro de una biela sobre su eje. Mueva las cargas.</translation>
    </message>
    <message>
      <source>The longest lever arm allowed; 0 for no demand.</source>
      <translation>El mayor brazo de palanca admitido; 0 para no exigir nada.</translation>
    </message>
    <message>
      <source>The longest link allowed; 0 for no demand.</source>
      <translation>El eslabón más largo admitido; 0 para no exigir nada.</translation>
    </message>
    <message>
      <source>The loop through {joint} cannot close: its parts are {length} out of step along that joint's axis. The motion keeps this offset; to be rid of it, offset one joint by as much, or make it cylindrical.</source>
      <translation>El lazo que pasa por {joint} no puede cerrarse: sus piezas están desplazadas {length} a lo largo del eje de esa articulación. El movimiento conserva este desplazamiento; para eliminarlo, desplace una articulación otro tanto, o hágala cilíndrica.</translation>
    </message>
    <message>
      <source>The loop through {joint} cannot close: {length} and {angle} are left, which the motion keeps.</source>
      <translation>El lazo que pasa por {joint} no puede cerrarse: faltan {length} y {angle}, que el movimiento conserva.</translation>
    </message>
    <message>
      <source>The margin must be zero or a positive length, not {value}.</source>
      <translation>El margen debe ser cero o una longitud positiva, no {value}.</translation>
    </message>
    <message>
      <source>The mechanical advantage, constructed from three centres.</source>
      <translation>La ventaja mecánica, construida a partir de tres centros instantáneos.</translation>
    </message>
    <message>
      <source>The mechanism has both 'dh' and {key!r}. Keep one of them.</source>
      <translation>El mecanismo tiene a la vez 'dh' y {key!r}. Deje solo una de las claves.</translation>
    </message>
    <message>
      <source>The mechanism has no joints. Add some to 'joints'.</source>
      <translation>El mecanismo no tiene articulaciones. Añada algunas a 'joints'.</translation>
    </message>
    <message>
      <source>The mechanism has no loop.</source>
      <translation>El mecanismo no tiene ningún lazo.</translation>
    </message>
    <message>
      <source>The mechanism has no named point. Add one to the part that is to move.</source>
      <translation>El mecanismo no tiene ningún punto con nombre. Añada uno a la pieza que ha de moverse.</translation>
    </message>
    <message>
      <source>The mechanism is in pose {pose!r} already. Choose another.</source>
      <translation>El mecanismo ya está en la postura {pose!r}. Elija otra.</translation>
    </message>
    <message>
      <source>The mechanism is over the limit of {bodies} bodies or {joints} joints. Split it.</source>
      <translation>El mecanismo supera el límite de {bodies} cuerpos o {joints} articulaciones. Divídalo.</translation>
    </message>
    <message>
      <source>The mechanism is overconstrained, and binds if any of these is off: {names}.</source>
      <translation>El mecanismo está sobrerrestringido, y se agarrota si se desvía alguna de estas dimensiones: {names}.</translation>
    </message>
    <message>
      <source>The mechanism jams at {drive} = {value}: its joints do not close beyond it.</source>
      <translation>El mecanismo se atasca en {drive} = {value}: más allá, sus articulaciones no cierran.</translation>
    </message>
    <message>
      <source>The method 'newton' needs a start: a guess at the fixed and the moving pivot.</source>
      <translation>El método 'newton' necesita un valor inicial: una estimación del pivote fijo y del móvil.</translation>
    </message>
    <message>
      <source>The method {method!r} needs five poses, or one given coordinate for each pose fewer.</source>
      <translation>El método {method!r} necesita cinco posturas, o una coordenada dada por cada postura de menos.</translation>
    </message>
    <message>
      <source>The minimum of joint {joint!r} is above its maximum, so the two are read swapped. Correct its limits.</source>
      <translation>El mínimo de la articulación {joint!r} supera su máximo, así que se leen intercambiados. Corrija sus límites.</translation>
    </message>
    <message>
      <source>The minimum of {joint!r}, {low:g}, is above its maximum, {high:g}, so its limits are ignored. Swap them.</source>
      <translation>El mínimo de {joint!r}, {low:g}, supera su máximo, {high:g}, así que se ignoran sus límites. Intercámbielos.</translation>
    </message>
    <message>
      <source>The motion does not come back to its start. Hold the other freedoms, or drive it.</source>
      <translation>El movimiento no vuelve a su inicio. Retenga los demás grados de libertad, o acciónelo.</translation>
    </message>
    <message>
      <source>The motion meets no singularity.</source>
      <translation>El movimiento no pasa por ninguna singularidad.</translation>
    </message>
    <message>
      <source>The motion runs from 0 to {end:.6g} s. Ask for a time in between.</source>
      <translation>El movimiento va de 0 a {end:.6g} s. Pida un instante de ese intervalo.</translation>
    </message>
    <message>
      <source>The motion stops early. {event}</source>
      <translation>El movimiento se detiene antes de tiempo. {event}</translation>
    </message>
    <message>
      <source>The motion study. Without one, the default input sweeps its range.</source>
      <translation>El estudio de movimiento. Si falta, la entrada predeterminada hace todo su recorrido.</translation>
    </message>
    <message>
      <source>The moving part.</source>
      <translation>La pieza móvil.</translation>
    </message>
    <message>
      <source>The moving part. Selecting a part chooses it too.</source>
      <translation>La pieza móvil. También se elige seleccionando una pieza.</translation>
    </message>
    <message>
      <source>The name as given, which FreeCAD may have numbered.</source>
      <translation>El nombre tal como se dio, que FreeCAD puede haber numerado.</translation>
    </message>
    <message>
      <source>The name {name!r} is used {count} times. Give each its own.</source>
      <translation>El nombre {name!r} se usa {count} veces. Dé a cada elemento el suyo.</translation>
    </message>
    <message>
      <source>The named point of the tool. Without one, the end of the longest chain.</source>
      <translation>El punto con nombre de la herramienta. Si falta, el extremo de la cadena más larga.</translation>
    </message>
    <message>
      <source>The named point that leaves the trace.</source>
      <translation>El punto con nombre que deja la traza.</translation>
    </message>
    <message>
      <source>The named point that moves.</source>
      <translation>El punto con nombre que se mueve.</translation>
    </message>
    <message>
      <source>The named point.</source>
      <translation>El punto con nombre.</translation>
    </message>
    <message>
      <source>The named pose that this step ends in.</source>
      <translation>La postura con nombre en la que acaba este paso.</translation>
    </message>
    <message>
      <source>The named pose to move to.</source>
      <translation>La postura con nombre a la que ir.</translation>
    </message>
    <message>
      <source>The named pose to start in. Without one, the document's own.</source>
      <translation>La postura con nombre en la que se empieza. Si falta, la del documento.</translation>
    </message>
    <message>
      <source>The next step</source>
      <translation>El paso siguiente</translation>
    </message>
    <message>
      <source>The number of cells across the grid, or 0 for the default.</source>
      <translation>El número de celdas a lo ancho de la rejilla, o 0 para el predeterminado.</translation>
    </message>
    <message>
      <source>The number of names after {kind} must be {counts}, not {count}.</source>
      <translation>El número de nombres después de {kind} debe ser {counts}, no {count}.</translation>
    </message>
    <message>
      <source>The other joints leave {joints} no room to move, which locks {parts} to {base}.</source>
      <translation>Las demás articulaciones impiden el movimiento de {joints}, lo que inmoviliza {parts} respecto a {base}.</translation>
    </message>
    <message>
      <source>The other of the two parts that may clash.</source>
      <translation>La otra de las dos piezas que pueden chocar.</translation>
    </message>
    <message>
      <source>The output</source>
      <translation>La salida</translation>
    </message>
    <message>
      <source>The output cannot swing onto or across the ground line. Keep the lock angles on one side.</source>
      <translation>La salida no puede alcanzar ni cruzar la línea del bastidor. Mantenga los ángulos de bloqueo a un mismo lado.</translation>
    </message>
    <message>
      <source>The output joint, by its internal name. Empty for the usual one.</source>
      <translation>La articulación de salida, por su nombre interno. Vacío para la habitual.</translation>
    </message>
    <message>
      <source>The output's pivot needs the input's pivot too, at another place. Give both.</source>
      <translation>El pivote de salida necesita también el de entrada, en otro lugar. Dé ambos.</translation>
    </message>
    <message>
      <source>The output's two angles from the ground line, at which input and coupler are in line.</source>
      <translation>Los dos ángulos de la salida con la línea del bastidor en los que la entrada y el acoplador se alinean.</translation>
    </message>
    <message>
      <source>The part does not turn, and its poses lie on a circle: any two equal, parallel links guide it.</source>
      <translation>La pieza no gira, y sus posturas están sobre una circunferencia: la guían dos eslabones iguales y paralelos cualesquiera.</translation>
    </message>
    <message>
      <source>The part does not turn, and its poses lie on a line: only a slide guides it.</source>
      <translation>La pieza no gira, y sus posturas están sobre una recta: solo la guía un par prismático.</translation>
    </message>
    <message>
      <source>The part does not turn, and its poses miss a circle by {error:.3g} mm, so there is no dyad. Put them on one, or let the part turn a little.</source>
      <translation>La pieza no gira, y sus posturas se apartan {error:.3g} mm de una circunferencia, así que no hay ninguna díada. Póngalas sobre una, o deje que la pieza gire un poco.</translation>
    </message>
    <message>
      <source>The part is in one of its poses already. Move it first, for instance with Edit &gt; Transform.</source>
      <translation>La pieza ya está en una de sus posturas. Muévala antes, por ejemplo con Editar &gt; Transformar.</translation>
    </message>
    <message>
      <source>The part on its side {side} is missing. Edit the joint, or delete it.</source>
      <translation>Falta la pieza de su lado {side}. Edite la articulación, o elimínela.</translation>
    </message>
    <message>
      <source>The part that carries the point.</source>
      <translation>La pieza que lleva el punto.</translation>
    </message>
    <message>
      <source>The part that each load acts on.</source>
      <translation>La pieza sobre la que actúa cada carga.</translation>
    </message>
    <message>
      <source>The part that it grounds is missing. Delete the joint.</source>
      <translation>Falta la pieza que fija. Elimine la articulación.</translation>
    </message>
    <message>
      <source>The part that it is seen from: the second that you select.</source>
      <translation>La pieza desde la que se observa: la segunda que seleccione.</translation>
    </message>
    <message>
      <source>The part that it moves relative to.</source>
      <translation>La pieza respecto a la cual se mueve.</translation>
    </message>
    <message>
      <source>The part that sweeps.</source>
      <translation>La pieza que barre.</translation>
    </message>
    <message>
      <source>The part that the housing is fixed to.</source>
      <translation>La pieza a la que va fijada la carcasa.</translation>
    </message>
    <message>
      <source>The part to guide.</source>
      <translation>La pieza que se guía.</translation>
    </message>
    <message>
      <source>The part whose shape the ghost has.</source>
      <translation>La pieza cuya forma tiene la silueta.</translation>
    </message>
    <message>
      <source>The part's placement relative to the source.</source>
      <translation>La ubicación de la pieza respecto a esa copia o referencia.</translation>
    </message>
    <message>
      <source>The parts are as near as they come, but {joints} cannot close. Check the assembly.</source>
      <translation>Las piezas están lo más cerca posible, pero no se puede cerrar {joints}. Compruebe el ensamblaje.</translation>
    </message>
    <message>
      <source>The path of {point} is straight just now.</source>
      <translation>La trayectoria de {point} es recta en este instante.</translation>
    </message>
    <message>
      <source>The picked point; for a moving pivot, in the first pose.</source>
      <translation>El punto elegido; si es un pivote móvil, en la primera postura.</translation>
    </message>
    <message>
      <source>The pivot that follows.</source>
      <translation>El pivote que resulta.</translation>
    </message>
    <message>
      <source>The point and its frame, in the part's own coordinates.</source>
      <translation>El punto y su sistema de referencia, en las coordenadas propias de la pieza.</translation>
    </message>
    <message>
      <source>The point that stands for the part, in its own frame.</source>
      <translation>El punto que representa a la pieza, en su propio sistema de referencia.</translation>
    </message>
    <message>
      <source>The point whose path stays straight longest.</source>
      <translation>El punto cuya trayectoria se mantiene recta durante más tiempo.</translation>
    </message>
    <message>
      <source>The points of {label!r} do not lie in one plane. Move them into one.</source>
      <translation>Los puntos de {label!r} no son coplanarios. Llévelos a un mismo plano.</translation>
    </message>
    <message>
      <source>The points whose paths are straight just now.</source>
      <translation>Los puntos cuya trayectoria es recta en este instante.</translation>
    </message>
    <message>
      <source>The points with steady speed, and the acceleration pole.</source>
      <translation>Los puntos sin aceleración tangencial, y el polo de aceleraciones.</translation>
    </message>
    <message>
      <source>The points, in the order of the path.</source>
      <translation>Los puntos, en el orden de la trayectoria.</translation>
    </message>
    <message>
      <source>The pole of {body} stands still: all paths bend about it, and the circles shrink to it.</source>
      <translation>El polo de {body} no se desplaza: todas las trayectorias se curvan en torno a él, y las circunferencias se reducen a él.</translation>
    </message>
    <message>
      <source>The pole tangent, constructed from two points and their centres.</source>
      <translation>La tangente polar, construida a partir de dos puntos y sus centros de curvatura.</translation>
    </message>
    <message>
      <source>The pole's tangent, normal and velocity.</source>
      <translation>La tangente polar, la normal polar y la velocidad de cambio de polo.</translation>
    </message>
    <message>
      <source>The pose that the first step starts in.</source>
      <translation>La postura en la que empieza el primer paso.</translation>
    </message>
    <message>
      <source>The pose {name!r} is stored in the document.</source>
      <translation>La postura {name!r} está guardada en el documento.</translation>
    </message>
    <message>
      <source>The poses fit no plane (they leave the best by {height:.3g} mm and {tilt:.3g}°) and no sphere (the best centre moves by {drift:.3g} mm).</source>
      <translation>Las posturas no se ajustan a ningún plano (se apartan del mejor {height:.3g} mm y {tilt:.3g}°) ni a ninguna esfera (el mejor centro se mueve {drift:.3g} mm).</translation>
    </message>
    <message>
      <source>The poses lie in a plane with the normal {normal}.</source>
      <translation>Las posturas están en un plano de normal {normal}.</translation>
    </message>
    <message>
      <source>The poses lie in a plane, so {key} fixes nothing. Give x or y.</source>
      <translation>Las posturas están en un plano, así que {key} no determina nada. Dé x o y.</translation>
    </message>
    <message>
      <source>The poses turn about the point {centre}.</source>
      <translation>Las posturas giran en torno al punto {centre}.</translation>
    </message>
    <message>
      <source>The poses were nudged by up to {shift:.3g} mm and {turn:.3g}°, so that a linkage passes.</source>
      <translation>Las posturas se han retocado hasta {shift:.3g} mm y {turn:.3g}°, para que un mecanismo cumpla.</translation>
    </message>
    <message>
      <source>The poses, in the order in which the part takes them.</source>
      <translation>Las posturas, en el orden en que las adopta la pieza.</translation>
    </message>
    <message>
      <source>The radius in {text!r} must be positive.</source>
      <translation>El radio de {text!r} debe ser positivo.</translation>
    </message>
    <message>
      <source>The range of the tracing point, along and across the coupler.</source>
      <translation>Los intervalos del punto trazador, a lo largo y a lo ancho del acoplador.</translation>
    </message>
    <message>
      <source>The range of x and of y for the input's fixed pivot.</source>
      <translation>Los intervalos de x y de y para el pivote fijo de entrada.</translation>
    </message>
    <message>
      <source>The rates of those speeds.</source>
      <translation>Las derivadas de esas velocidades.</translation>
    </message>
    <message>
      <source>The reach must be a positive length.</source>
      <translation>El alcance debe ser una longitud positiva.</translation>
    </message>
    <message>
      <source>The report is in {path}.</source>
      <translation>El informe está en {path}.</translation>
    </message>
    <message>
      <source>The requirement {kind} is for one joint or point. Name it.</source>
      <translation>El requisito {kind} se refiere a una articulación o a un punto. Indique cuál.</translation>
    </message>
    <message>
      <source>The requirement {kind} needs a number that is zero or positive.</source>
      <translation>El requisito {kind} necesita un número positivo o cero.</translation>
    </message>
    <message>
      <source>The requirements have not been verified.</source>
      <translation>Los requisitos no se han verificado.</translation>
    </message>
    <message>
      <source>The result in words.</source>
      <translation>El resultado, en palabras.</translation>
    </message>
    <message>
      <source>The same for the moving pivots, in the first pose.</source>
      <translation>Lo mismo para los pivotes móviles, en la primera postura.</translation>
    </message>
    <message>
      <source>The saved pose of {joint} is outside that range. Keep a pose within it first.</source>
      <translation>La postura guardada de {joint} está fuera de ese intervalo. Conserve antes una postura que esté dentro.</translation>
    </message>
    <message>
      <source>The seconds that the motion lasts.</source>
      <translation>Los segundos que dura el movimiento.</translation>
    </message>
    <message>
      <source>The set of poses.</source>
      <translation>El conjunto de posturas.</translation>
    </message>
    <message>
      <source>The shortest and the longest link allowed.</source>
      <translation>El eslabón más corto y el más largo admitidos.</translation>
    </message>
    <message>
      <source>The shortest link allowed must be shorter than the longest, and not negative.</source>
      <translation>El eslabón más corto admitido debe ser menor que el más largo, y no negativo.</translation>
    </message>
    <message>
      <source>The shortest link allowed; 0 for no demand.</source>
      <translation>El eslabón más corto admitido; 0 para no exigir nada.</translation>
    </message>
    <message>
      <source>The singular poses on the way.</source>
      <translation>Las posturas singulares del recorrido.</translation>
    </message>
    <message>
      <source>The sketch or face in which the fixed pivots must lie.</source>
      <translation>El croquis o la cara donde deben estar los pivotes fijos.</translation>
    </message>
    <message>
      <source>The sketch or face that the links must never leave.</source>
      <translation>El croquis o la cara de donde nunca deben salir los eslabones.</translation>
    </message>
    <message>
      <source>The slow stroke's time over the quick one's.</source>
      <translation>El tiempo de la carrera lenta dividido por el de la rápida.</translation>
    </message>
    <message>
      <source>The solids must map the names of bodies to lists, as in {"crank": [[0, 0, 0, 30, 5, 2]]}.</source>
      <translation>Los sólidos deben asociar listas a los nombres de los cuerpos, como en {"crank": [[0, 0, 0, 30, 5, 2]]}.</translation>
    </message>
    <message>
      <source>The solids of {body!r} must be a list of boxes or hulls.</source>
      <translation>Los sólidos de {body!r} deben ser una lista de cajas o de envolventes convexas.</translation>
    </message>
    <message>
      <source>The solution, line by line.</source>
      <translation>La solución, línea a línea.</translation>
    </message>
    <message>
      <source>The step before</source>
      <translation>El paso anterior</translation>
    </message>
    <message>
      <source>The step to show. 0 has only the joints' own axes.</source>
      <translation>El paso que se muestra. El 0 solo tiene los ejes de las propias articulaciones.</translation>
    </message>
    <message>
      <source>The steps. Double-click the study to edit them.</source>
      <translation>Los pasos. Haga doble clic en el estudio para editarlos.</translation>
    </message>
    <message>
      <source>The structural error: what the output does, less what it should. Dots are the pairs.</source>
      <translation>El error estructural: lo que hace la salida, menos lo que debería hacer. Los puntos son los pares de valores.</translation>
    </message>
    <message>
      <source>The study has no steps. Add one.</source>
      <translation>El estudio no tiene pasos. Añada uno.</translation>
    </message>
    <message>
      <source>The system stopped the command: {cause}. Put that right first.</source>
      <translation>El sistema ha detenido la orden: {cause}. Corríjalo primero.</translation>
    </message>
    <message>
      <source>The table of {joint!r} needs two or more rows of a time and a value.</source>
      <translation>La tabla de {joint!r} necesita dos o más filas con un tiempo y un valor.</translation>
    </message>
    <message>
      <source>The target is out of reach: with {joints}, {point} comes no nearer than {miss}.</source>
      <translation>El objetivo es inalcanzable: con {joints}, {point} no se acerca a menos de {miss}.</translation>
    </message>
    <message>
      <source>The target's orientation must be a quaternion: x, y, z and w, not all zero.</source>
      <translation>La orientación del objetivo debe ser un cuaternión: x, y, z, w, no todos nulos.</translation>
    </message>
    <message>
      <source>The target's position must be three finite numbers: x, y and z.</source>
      <translation>La posición del objetivo debe constar de tres números finitos: x, y, z.</translation>
    </message>
    <message>
      <source>The thickness of the plate.</source>
      <translation>El espesor de la placa.</translation>
    </message>
    <message>
      <source>The third pivot and any further ones.</source>
      <translation>El tercer pivote y los siguientes, si los hay.</translation>
    </message>
    <message>
      <source>The time ratio is the slow stroke's time over the quick one's. Give 1 or more.</source>
      <translation>La razón de tiempos es el tiempo de la carrera lenta dividido por el de la rápida. Dé 1 o más.</translation>
    </message>
    <message>
      <source>The times in the table of {joint!r} must rise from 0 or later.</source>
      <translation>Los tiempos de la tabla de {joint!r} deben ser crecientes, desde 0 o más tarde.</translation>
    </message>
    <message>
      <source>The title of {where} says {unit!r}. Give each column's unit in its heading, as in: x [mm]</source>
      <translation>El título de {where} dice {unit!r}. Indique la unidad de cada columna en su encabezado, como en: x [mm]</translation>
    </message>
    <message>
      <source>The tolerance of {name!r} is not used: with this drive and these labels, it names no dimension.</source>
      <translation>La tolerancia de {name!r} no se usa: con este accionamiento y estas etiquetas no designa ninguna cota.</translation>
    </message>
    <message>
      <source>The tool's point, at the end of the arm.</source>
      <translation>El punto de la herramienta, en el extremo del brazo.</translation>
    </message>
    <message>
      <source>The torque of each, in newton millimetres.</source>
      <translation>El momento de cada una, en newtons milímetro.</translation>
    </message>
    <message>
      <source>The tracing point lies on a pin, so this linkage has no cognates. Leave out --cognate.</source>
      <translation>El punto trazador está sobre un pasador, así que este mecanismo no tiene cognados. Omita --cognate.</translation>
    </message>
    <message>
      <source>The track in the other part, or in the part.</source>
      <translation>El lugar geométrico en la otra pieza, o en la propia pieza.</translation>
    </message>
    <message>
      <source>The transmission angle falls to {angle:.2g}°, where friction may jam the linkage.</source>
      <translation>El ángulo de transmisión baja a {angle:.2g}°, donde el rozamiento puede atascar el mecanismo.</translation>
    </message>
    <message>
      <source>The transmission index: lower is better.</source>
      <translation>El índice de transmisión: cuanto menor, mejor.</translation>
    </message>
    <message>
      <source>The turn about X.</source>
      <translation>El giro alrededor de X.</translation>
    </message>
    <message>
      <source>The turn about Y.</source>
      <translation>El giro alrededor de Y.</translation>
    </message>
    <message>
      <source>The turn about Z.</source>
      <translation>El giro alrededor de Z.</translation>
    </message>
    <message>
      <source>The two points in {text!r} are one, seen along the axis. Give two apart.</source>
      <translation>Los dos puntos de {text!r} coinciden, vistos según el eje. Dé dos separados.</translation>
    </message>
    <message>
      <source>The unit {unit} does not fit.</source>
      <translation>La unidad {unit} no es adecuada.</translation>
    </message>
    <message>
      <source>The values at this moment. Choose one to remove it.</source>
      <translation>Los valores en este instante. Elija uno para quitarlo.</translation>
    </message>
    <message>
      <source>The vectors of loop {number} add up to nothing, along x and along y:</source>
      <translation>Los vectores del lazo {number} suman cero, según x y según y:</translation>
    </message>
    <message>
      <source>The version of this object's format.</source>
      <translation>La versión del formato de este objeto.</translation>
    </message>
    <message>
      <source>The width of the plate around a pivot.</source>
      <translation>La anchura de la placa alrededor de un pivote.</translation>
    </message>
    <message>
      <source>The x and y of the input's fixed pivot.</source>
      <translation>La x y la y del pivote fijo de entrada.</translation>
    </message>
    <message>
      <source>The x and y of the output's fixed pivot.</source>
      <translation>La x y la y del pivote fijo de salida.</translation>
    </message>
    <message>
      <source>The zone on {label!r} is gone. Choose another sketch or face.</source>
      <translation>La zona de {label!r} ya no existe. Elija otro croquis u otra cara.</translation>
    </message>
    <message>
      <source>The {end} pivot is given both whole and by a coordinate. Keep one.</source>
      <translation>El pivote {end} se da a la vez entero y por una coordenada. Deje solo una de las dos formas.</translation>
    </message>
    <message>
      <source>The {key} bounds are the wrong way round. Give the lower one first.</source>
      <translation>Las cotas de {key} están al revés. Dé primero la inferior.</translation>
    </message>
    <message>
      <source>The {key} of joint {joint!r} is zero. Give a direction.</source>
      <translation>El valor {key} de la articulación {joint!r} es nulo. Dé una dirección.</translation>
    </message>
    <message>
      <source>The {key} of joint {joint!r} must be three finite numbers.</source>
      <translation>El valor {key} de la articulación {joint!r} debe constar de tres números finitos.</translation>
    </message>
    <message>
      <source>The {property} of {label!r} is gone. Choose another.</source>
      <translation>Lo que indicaba la propiedad {property} de {label!r} ya no existe. Elija otro objeto.</translation>
    </message>
    <message>
      <source>The ± tolerance of each angle that has none of its own.</source>
      <translation>La tolerancia ± de cada ángulo que no tenga una propia.</translation>
    </message>
    <message>
      <source>The ± tolerance of each length that has none of its own.</source>
      <translation>La tolerancia ± de cada longitud que no tenga una propia.</translation>
    </message>
    <message>
      <source>The ± tolerance of the chosen dimension.</source>
      <translation>La tolerancia ± de la dimensión elegida.</translation>
    </message>
    <message>
      <source>Their loads, in newtons or newton millimetres.</source>
      <translation>Sus cargas, en newtons o en newtons milímetro.</translation>
    </message>
    <message>
      <source>Their speeds, in radians or millimetres a second.</source>
      <translation>Sus velocidades, en radianes o milímetros por segundo.</translation>
    </message>
    <message>
      <source>Their values, in radians and millimetres.</source>
      <translation>Sus valores, en radianes y milímetros.</translation>
    </message>
    <message>
      <source>There are infinitely many dyads, and these are a selection. To narrow it, give a pivot or a zone, or add poses: {count} more would leave only a few.</source>
      <translation>Hay infinitas díadas, y estas son una selección. Para acotarla, dé un pivote o una zona, o añada posturas: con {count} más quedarían solo unas pocas.</translation>
    </message>
    <message>
      <source>There are more conditions than a dyad can meet in general, but the best meets them all.</source>
      <translation>Hay más condiciones de las que una díada puede cumplir en general, pero la mejor las cumple todas.</translation>
    </message>
    <message>
      <source>There are more conditions than a dyad can meet in general. The best is off by {error:.3g} mm.</source>
      <translation>Hay más condiciones de las que una díada puede cumplir en general. La mejor tiene un error de {error:.3g} mm.</translation>
    </message>
    <message>
      <source>There are more than {most} rows in {where}. Use fewer.</source>
      <translation>Hay más de {most} filas en {where}. Use menos.</translation>
    </message>
    <message>
      <source>There are no pairs {name!r}. Choose ground, selection or all.</source>
      <translation>No existen los pares {name!r}. Elija ground, selection o all.</translation>
    </message>
    <message>
      <source>There are no points yet. Choose a sketch, pick points on the model, or type them.</source>
      <translation>Aún no hay puntos. Elija un croquis, señale puntos sobre el modelo o escríbalos.</translation>
    </message>
    <message>
      <source>There are no rows under the header of {where}. Add some.</source>
      <translation>No hay filas bajo el encabezado en {where}. Añada algunas.</translation>
    </message>
    <message>
      <source>There are several Simulations. Choose one of: {choices}.</source>
      <translation>Hay varias Simulaciones. Elija entre: {choices}.</translation>
    </message>
    <message>
      <source>There are {count} more; --json lists them.</source>
      <translation>Hay {count} más; --json da la lista.</translation>
    </message>
    <message>
      <source>There are {count} poses. Keep {most} at most.</source>
      <translation>Hay {count} posturas. Deje {most} como máximo.</translation>
    </message>
    <message>
      <source>There are {points} points and {inputs} inputs. Give one for each.</source>
      <translation>Hay {points} puntos y {inputs} entradas. Dé una por punto.</translation>
    </message>
    <message>
      <source>There is no Simulation {name!r}.</source>
      <translation>No existe la Simulación {name!r}.</translation>
    </message>
    <message>
      <source>There is no angular acceleration, so the Bresse circle is the pole normal.</source>
      <translation>No hay aceleración angular, así que la circunferencia de Bresse es la normal polar.</translation>
    </message>
    <message>
      <source>There is no assembly {name!r}.</source>
      <translation>No existe el ensamblaje {name!r}.</translation>
    </message>
    <message>
      <source>There is no body {name!r}.</source>
      <translation>No existe el cuerpo {name!r}.</translation>
    </message>
    <message>
      <source>There is no branch {number} there. Choose one from 0 to {last}.</source>
      <translation>Ahí no existe la rama {number}. Elija una de 0 a {last}.</translation>
    </message>
    <message>
      <source>There is no choice {choice}: {count} linkages pass.</source>
      <translation>No existe la opción {choice}. Mecanismos que cumplen: {count}.</translation>
    </message>
    <message>
      <source>There is no column {name!r} in {where}. Add it.</source>
      <translation>Falta la columna {name!r} en {where}. Añádala.</translation>
    </message>
    <message>
      <source>There is no command {name!r}. Choose one of: {choices}.</source>
      <translation>No existe el comando {name!r}. Elija entre: {choices}.</translation>
    </message>
    <message>
      <source>There is no convention {name!r}. Choose standard or modified.</source>
      <translation>No existe el convenio {name!r}. Elija standard o modified.</translation>
    </message>
    <message>
      <source>There is no dimension {name!r}. {advice}</source>
      <translation>No existe la dimensión {name!r}. {advice}</translation>
    </message>
    <message>
      <source>There is no example {name!r}. Choose one of: {names}.</source>
      <translation>No existe el ejemplo {name!r}. Elija entre: {names}.</translation>
    </message>
    <message>
      <source>There is no file {path}. Check its name and folder.</source>
      <translation>No existe el archivo {path}. Compruebe su nombre y su carpeta.</translation>
    </message>
    <message>
      <source>There is no folder {path}. Make it first, or choose another.</source>
      <translation>No existe la carpeta {path}. Créela antes, o elija otra.</translation>
    </message>
    <message>
      <source>There is no header in {where}. Start it with the row: {names}</source>
      <translation>No hay encabezado en {where}. Empiece con la fila: {names}</translation>
    </message>
    <message>
      <source>There is no joint {name!r}.</source>
      <translation>No existe la articulación {name!r}.</translation>
    </message>
    <message>
      <source>There is no linkage to insert yet. Press Find linkages, and choose one.</source>
      <translation>Aún no hay ningún mecanismo que insertar. Pulse Buscar mecanismos y elija uno.</translation>
    </message>
    <message>
      <source>There is no linkage yet. Choose one from the list, or pick the pivots of its links.</source>
      <translation>Aún no hay ningún mecanismo. Elija uno de la lista, o señale los pivotes de sus eslabones.</translation>
    </message>
    <message>
      <source>There is no mechanism in {where}: it needs the key 'joints', or 'dh'.</source>
      <translation>No hay ningún mecanismo en {where}: necesita la clave 'joints' o 'dh'.</translation>
    </message>
    <message>
      <source>There is no named point yet. Press + and click the part that is to move.</source>
      <translation>Aún no hay ningún punto con nombre. Pulse + y haga clic en la pieza que ha de moverse.</translation>
    </message>
    <message>
      <source>There is no other assembly {number}. See the {count} there are with --others.</source>
      <translation>No existe el otro montaje {number}. Vea los que hay ({count}) con --others.</translation>
    </message>
    <message>
      <source>There is no point {name!r}.</source>
      <translation>No existe el punto {name!r}.</translation>
    </message>
    <message>
      <source>There is no point, joint or body {name!r}. Choose one of: {choices}.</source>
      <translation>No hay ningún punto, articulación ni cuerpo {name!r}. Elija entre: {choices}.</translation>
    </message>
    <message>
      <source>There is no pose {name!r}.</source>
      <translation>No existe la postura {name!r}.</translation>
    </message>
    <message>
      <source>There is no profile {name!r}. Choose one of: {names}.</source>
      <translation>No existe el perfil {name!r}. Elija entre: {names}.</translation>
    </message>
    <message>
      <source>There is no requirement to verify. Add one in the workbench, or give one such as --clearance 1.</source>
      <translation>No hay ningún requisito que verificar. Añada uno en el banco de trabajo, o indique uno como --clearance 1.</translation>
    </message>
    <message>
      <source>There is no requirement {kind!r}. Choose one of: {kinds}.</source>
      <translation>No existe el requisito {kind!r}. Elija entre: {kinds}.</translation>
    </message>
    <message>
      <source>There is no solution {number}. Choose from 1 to {count}.</source>
      <translation>No existe la solución {number}. Elija de 1 a {count}.</translation>
    </message>
    <message>
      <source>There is no target. Give a position, an orientation, or both.</source>
      <translation>No hay objetivo. Dé una posición, una orientación o ambas.</translation>
    </message>
    <message>
      <source>These are all the real dyads.</source>
      <translation>Estas son todas las díadas reales.</translation>
    </message>
    <message>
      <source>These poses are special and have infinitely many dyads. These are a selection.</source>
      <translation>Estas posturas son especiales y tienen infinitas díadas. Estas son una selección.</translation>
    </message>
    <message>
      <source>These poses have no dyad with its pivot there. Pick another point, or change a pose.</source>
      <translation>Estas posturas no tienen ninguna díada con el pivote ahí. Elija otro punto, o cambie una postura.</translation>
    </message>
    <message>
      <source>These poses have no dyad with its pivot there. Try another place.</source>
      <translation>Estas posturas no tienen ninguna díada con el pivote ahí. Pruebe en otro lugar.</translation>
    </message>
    <message>
      <source>These poses have no real dyad. Change an angle a little, or leave out a pose.</source>
      <translation>Estas posturas no tienen ninguna díada real. Cambie un poco un ángulo, u omita una postura.</translation>
    </message>
    <message>
      <source>These poses have no such dyad. Change a pose, or leave one out.</source>
      <translation>Estas posturas no tienen una díada así. Cambie una postura, u omita una.</translation>
    </message>
    <message>
      <source>These poses leave the plane, so do without {demand}.</source>
      <translation>Estas posturas se salen del plano, así que no exija {demand}.</translation>
    </message>
    <message>
      <source>They are taken as the nearest poses that fit, so the part will miss them by that much.</source>
      <translation>Se toman las posturas más próximas que encajan, así que la pieza se apartará de ellas en esa medida.</translation>
    </message>
    <message>
      <source>This is a fault in Kinematics. Please report it, with these lines and your file.</source>
      <translation>Esto es un fallo de Cinemática. Por favor, comuníquelo, con estas líneas y su archivo.</translation>
    </message>
    <message>
      <source>This is one dyad; there may be others.</source>
      <translation>Esta es una díada; puede haber otras.</translation>
    </message>
    <message>
      <source>This linkage has a defect, so it cannot take the part through its poses. Choose another.</source>
      <translation>Este mecanismo tiene un defecto, así que no puede guiar la pieza por sus posturas. Elija otro.</translation>
    </message>
    <message>
      <source>This motion has not been checked.</source>
      <translation>Este movimiento no se ha comprobado.</translation>
    </message>
    <message>
      <source>This motion ties {count} coordinates together; the limit is {most}. Hold its spare freedoms, and stay short of dead points.</source>
      <translation>Este movimiento liga {count} coordenadas; el límite es {most}. Retenga los grados de libertad sobrantes y no llegue a los puntos muertos.</translation>
    </message>
    <message>
      <source>This needs the Python package {package}. Install it with 'pip install {package}' or, for a Linux distribution's FreeCAD, as the system's python3-{package}.</source>
      <translation>Esto necesita el paquete de Python {package}. Instálelo con 'pip install {package}' o, para el FreeCAD de una distribución de Linux, como el paquete del sistema python3-{package}.</translation>
    </message>
    <message>
      <source>This pose is singular: {first} freedoms to first order, against {count} in truth. It can go on in more than one way from here, so a solver may flip it.</source>
      <translation>Esta postura es singular: {first} grados de libertad de primer orden, frente a una movilidad real de {count}. Desde aquí puede seguir de más de una manera, así que un solucionador puede cambiarlo de rama.</translation>
    </message>
    <message>
      <source>Those of the part's named points, by Euler and Savary.</source>
      <translation>Los de los puntos con nombre de la pieza, según Euler-Savary.</translation>
    </message>
    <message>
      <source>Three are met exactly, and one more for each free zero.</source>
      <translation>Tres se cumplen con exactitud, y uno más por cada origen libre.</translation>
    </message>
    <message>
      <source>Three-axis construction</source>
      <translation>Construcción de los tres ejes</translation>
    </message>
    <message>
      <source>Three-body steps alone do not reach every axis.</source>
      <translation>Los pasos de tres cuerpos no bastan para hallar todos los ejes.</translation>
    </message>
    <message>
      <source>Three-body steps reach every axis.</source>
      <translation>Los pasos de tres cuerpos dan todos los ejes.</translation>
    </message>
    <message>
      <source>Through the poses</source>
      <translation>Por las posturas</translation>
    </message>
    <message>
      <source>Tick to hold {joint} while other joints are set.</source>
      <translation>Marque para retener {joint} mientras se ajustan otras articulaciones.</translation>
    </message>
    <message>
      <source>Ticked points leave a trace. Rename a point in the tree.</source>
      <translation>Los puntos marcados dejan una traza. Renombre un punto en el árbol.</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Tiempo</translation>
    </message>
    <message>
      <source>Time ratio</source>
      <translation>Razón de tiempos</translation>
    </message>
    <message>
      <source>Times in seconds, and values in degrees or millimetres. Paste from a spreadsheet.</source>
      <translation>Tiempos en segundos, y valores en grados o milímetros. Péguelos desde una hoja de cálculo.</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Hasta</translation>
    </message>
    <message>
      <source>To have none, with the same freedoms: {changes}.</source>
      <translation>Para no dejar ninguna, con los mismos grados de libertad: {changes}.</translation>
    </message>
    <message>
      <source>To have only {left} of them, with the same freedoms: {changes}.</source>
      <translation>Para dejar solo {left}, con los mismos grados de libertad: {changes}.</translation>
    </message>
    <message>
      <source>To let it move with its axes as they are: {changes}.</source>
      <translation>Para que se mueva con sus ejes tal como están: {changes}.</translation>
    </message>
    <message>
      <source>To {pose}, {seconds:g} s</source>
      <translation>Hasta {pose}, {seconds:g} s</translation>
    </message>
    <message>
      <source>Tolerances</source>
      <translation>Tolerancias</translation>
    </message>
    <message>
      <source>Tolerances are for a joint's position, x, y, z, a distance, or a rotation in a plane. Choose one.</source>
      <translation>Las tolerancias se calculan para una posición articular, x, y, z, una distancia o un giro en el plano. Elija una de estas magnitudes.</translation>
    </message>
    <message>
      <source>Trace a point</source>
      <translation>Trazar un punto</translation>
    </message>
    <message>
      <source>Trace of a point</source>
      <translation>Traza de un punto</translation>
    </message>
    <message>
      <source>Trace of {point}</source>
      <translation>Traza de {point}</translation>
    </message>
    <message>
      <source>Tracer within</source>
      <translation>Zona del trazador</translation>
    </message>
    <message>
      <source>Traces</source>
      <translation>Trazas</translation>
    </message>
    <message>
      <source>Transmission</source>
      <translation>Transmisión</translation>
    </message>
    <message>
      <source>Transmission and loads</source>
      <translation>Transmisión y cargas</translation>
    </message>
    <message>
      <source>Transmission angle</source>
      <translation>Ángulo de transmisión</translation>
    </message>
    <message>
      <source>Transmission angle at {names}</source>
      <translation>Ángulo de transmisión en {names}</translation>
    </message>
    <message>
      <source>Transmission angle of at least {least}</source>
      <translation>Ángulo de transmisión de al menos {least}</translation>
    </message>
    <message>
      <source>Turn the point's frame to</source>
      <translation>Orientar el sistema del punto a</translation>
    </message>
    <message>
      <source>Two more four-bars trace the same curve, from other pivots. They may break the demands.</source>
      <translation>Otros dos cuadriláteros trazan la misma curva, desde otros pivotes. Pueden incumplir las exigencias.</translation>
    </message>
    <message>
      <source>Typed or picked</source>
      <translation>A mano</translation>
    </message>
    <message>
      <source>Types, drags or imports the poses that the selected part must take.</source>
      <translation>Permite escribir, arrastrar o importar las posturas que debe adoptar la pieza seleccionada.</translation>
    </message>
    <message>
      <source>Unsaved steps</source>
      <translation>Pasos sin guardar</translation>
    </message>
    <message>
      <source>Update {study}</source>
      <translation>Actualizar {study}</translation>
    </message>
    <message>
      <source>Use selection</source>
      <translation>Usar selección</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <source>Vector loops need a planar linkage of hinges, sliders and slots. This is none.</source>
      <translation>Los lazos vectoriales necesitan un mecanismo plano de pares de revolución, correderas y ranuras. Este no lo es.</translation>
    </message>
    <message>
      <source>Vector of a link</source>
      <translation>Vector de un eslabón</translation>
    </message>
    <message>
      <source>Vector of a slide</source>
      <translation>Vector de una guía</translation>
    </message>
    <message>
      <source>Vectors</source>
      <translation>Vectores</translation>
    </message>
    <message>
      <source>Velocities</source>
      <translation>Velocidades</translation>
    </message>
    <message>
      <source>Velocities and accelerations</source>
      <translation>Velocidades y aceleraciones</translation>
    </message>
    <message>
      <source>Velocities, to one scale</source>
      <translation>Velocidades, a una misma escala</translation>
    </message>
    <message>
      <source>Velocity</source>
      <translation>Velocidad</translation>
    </message>
    <message>
      <source>Velocity of {names}</source>
      <translation>Velocidad de {names}</translation>
    </message>
    <message>
      <source>Velocity polygon</source>
      <translation>Polígono de velocidades</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Veredicto</translation>
    </message>
    <message>
      <source>Verify again</source>
      <translation>Verificar de nuevo</translation>
    </message>
    <message>
      <source>Verifying…</source>
      <translation>Verificando…</translation>
    </message>
    <message>
      <source>Waiting for another run, which is setting up FreeCAD {version}.</source>
      <translation>Esperando a otra ejecución, que está instalando FreeCAD {version}.</translation>
    </message>
    <message>
      <source>Web pages (*.html)</source>
      <translation>Páginas web (*.html)</translation>
    </message>
    <message>
      <source>Weights</source>
      <translation>Pesos</translation>
    </message>
    <message>
      <source>What carries the fixed pivots.</source>
      <translation>Lo que soporta los pivotes fijos.</translation>
    </message>
    <message>
      <source>What is required.</source>
      <translation>Lo que se exige.</translation>
    </message>
    <message>
      <source>What it applies to.</source>
      <translation>A qué se aplica.</translation>
    </message>
    <message>
      <source>What makes one linkage better than another.</source>
      <translation>Lo que hace a un mecanismo mejor que otro.</translation>
    </message>
    <message>
      <source>What runs along the plot.</source>
      <translation>La magnitud del eje de abscisas.</translation>
    </message>
    <message>
      <source>What the check found.</source>
      <translation>Lo que encontró la comprobación.</translation>
    </message>
    <message>
      <source>What the joint does.</source>
      <translation>Lo que hace la articulación.</translation>
    </message>
    <message>
      <source>What the linkage is to do.</source>
      <translation>Lo que debe hacer el mecanismo.</translation>
    </message>
    <message>
      <source>What this step does.</source>
      <translation>Lo que hace este paso.</translation>
    </message>
    <message>
      <source>What to draw, of: {layers}.</source>
      <translation>Lo que se dibuja, de entre: {layers}.</translation>
    </message>
    <message>
      <source>What to know about this result.</source>
      <translation>Lo que conviene saber de este resultado.</translation>
    </message>
    <message>
      <source>What to measure.</source>
      <translation>Lo que se mide.</translation>
    </message>
    <message>
      <source>What to require.</source>
      <translation>Lo que se exige.</translation>
    </message>
    <message>
      <source>Where each acts, in its part's own frame.</source>
      <translation>Dónde actúa cada una, en el sistema de referencia de su pieza.</translation>
    </message>
    <message>
      <source>Where each link's frame lies.</source>
      <translation>Dónde se sitúa el sistema de referencia de cada eslabón.</translation>
    </message>
    <message>
      <source>Where the other pivot should go if it has a choice.</source>
      <translation>Adónde debe ir el otro pivote, si hay elección.</translation>
    </message>
    <message>
      <source>Where the part's origin is in this pose.</source>
      <translation>Dónde está el origen de la pieza en esta postura.</translation>
    </message>
    <message>
      <source>Where the point must go.</source>
      <translation>Adónde debe ir el punto.</translation>
    </message>
    <message>
      <source>Whether nudging may change this pose.</source>
      <translation>Si el retoque puede cambiar esta postura.</translation>
    </message>
    <message>
      <source>Whether the input must turn fully.</source>
      <translation>Si la entrada debe dar vueltas completas.</translation>
    </message>
    <message>
      <source>Whether the point's frame must also turn as the target does.</source>
      <translation>Si el sistema de referencia del punto debe además orientarse como el objetivo.</translation>
    </message>
    <message>
      <source>Whether to draw the circle diagram.</source>
      <translation>Si se dibuja el diagrama del círculo.</translation>
    </message>
    <message>
      <source>Whether to draw the zones, the poles and where pivots can lie.</source>
      <translation>Si se dibujan las zonas, los polos y los lugares posibles de los pivotes.</translation>
    </message>
    <message>
      <source>Which 4×4 matrix to show.</source>
      <translation>Qué matriz 4×4 se muestra.</translation>
    </message>
    <message>
      <source>Which pivot was picked.</source>
      <translation>Qué pivote se eligió.</translation>
    </message>
    <message>
      <source>Whole circuit</source>
      <translation>Circuito completo</translation>
    </message>
    <message>
      <source>Why this object is out of date, if it is.</source>
      <translation>Por qué está desactualizado este objeto, si lo está.</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>Anchura</translation>
    </message>
    <message>
      <source>With both pivots and three points, the fit is exact.</source>
      <translation>Con ambos pivotes y tres puntos, el ajuste es exacto.</translation>
    </message>
    <message>
      <source>With no limits on {joints}, the workspace has no end, and only a part is shown. Set limits.</source>
      <translation>Sin límites en {joints}, el espacio de trabajo no está acotado y solo se muestra una parte. Ponga límites.</translation>
    </message>
    <message>
      <source>With normal, tangential and Coriolis parts.</source>
      <translation>Con las componentes normal, tangencial y de Coriolis.</translation>
    </message>
    <message>
      <source>With these pivots and this crank, no four-bar goes through the three points in order, on one branch and within the demands. Move a pivot, or change the crank's length.</source>
      <translation>Con estos pivotes y esta manivela, ningún cuadrilátero pasa por los tres puntos en orden, en una sola rama y dentro de las exigencias. Mueva un pivote, o cambie la longitud de la manivela.</translation>
    </message>
    <message>
      <source>Within</source>
      <translation>Hasta</translation>
    </message>
    <message>
      <source>Worked solution</source>
      <translation>Solución desarrollada</translation>
    </message>
    <message>
      <source>Workspace</source>
      <translation>Espacio de trabajo</translation>
    </message>
    <message>
      <source>Workspace of {point}</source>
      <translation>Espacio de trabajo de {point}</translation>
    </message>
    <message>
      <source>Worst case</source>
      <translation>Peor caso</translation>
    </message>
    <message>
      <source>Writes out the loop equations, Jacobians and results of this mechanism.</source>
      <translation>Desarrolla las ecuaciones de cierre, los jacobianos y los resultados de este mecanismo.</translation>
    </message>
    <message>
      <source>Writes the verdicts as one web page, with pictures and plots.</source>
      <translation>Escribe los veredictos en una página web, con imágenes y gráficas.</translation>
    </message>
    <message>
      <source>Writes the verdicts as one web page, with pictures, and with the plots and tolerances that are open.</source>
      <translation>Escribe los veredictos en una página web, con imágenes y con las gráficas y tolerancias que estén abiertas.</translation>
    </message>
    <message>
      <source>Writes them as HTML.</source>
      <translation>Los escribe en HTML.</translation>
    </message>
    <message>
      <source>Writing the report…</source>
      <translation>Escribiendo el informe…</translation>
    </message>
    <message>
      <source>Wrote {path}, with {bodies} bodies and {joints} joints.</source>
      <translation>Se ha escrito {path}, con {bodies} cuerpos y {joints} articulaciones.</translation>
    </message>
    <message>
      <source>Wrote {path}.</source>
      <translation>Se ha escrito {path}.</translation>
    </message>
    <message>
      <source>X, Y, Z in N</source>
      <translation>X, Y, Z en N</translation>
    </message>
    <message>
      <source>X, yaw</source>
      <translation>X, guiñada</translation>
    </message>
    <message>
      <source>Y, pitch</source>
      <translation>Y, cabeceo</translation>
    </message>
    <message>
      <source>Yaw, about Z</source>
      <translation>Guiñada, alrededor de Z</translation>
    </message>
    <message>
      <source>Yaw, pitch and roll in the world.</source>
      <translation>Guiñada, cabeceo y alabeo en el sistema global.</translation>
    </message>
    <message>
      <source>Yoke</source>
      <translation>Horquilla</translation>
    </message>
    <message>
      <source>Yoke pin</source>
      <translation>Pasador de la horquilla</translation>
    </message>
    <message>
      <source>Z, roll</source>
      <translation>Z, alabeo</translation>
    </message>
    <message>
      <source>Zone of the fixed pivots</source>
      <translation>Zona de los pivotes fijos</translation>
    </message>
    <message>
      <source>Zone of the links</source>
      <translation>Zona de los eslabones</translation>
    </message>
    <message>
      <source>Zone of the moving pivots</source>
      <translation>Zona de los pivotes móviles</translation>
    </message>
    <message>
      <source>[low, high], with null for an open end</source>
      <translation>[mínimo, máximo], con null para un extremo abierto</translation>
    </message>
    <message>
      <source>a .csv, .png or .svg file</source>
      <translation>un archivo .csv, .png o .svg</translation>
    </message>
    <message>
      <source>a .gif, or an .mp4 with ffmpeg</source>
      <translation>un .gif, o un .mp4 con ffmpeg</translation>
    </message>
    <message>
      <source>a FreeCAD document, or a JSON or CSV file</source>
      <translation>un documento de FreeCAD, o un archivo JSON o CSV</translation>
    </message>
    <message>
      <source>a balance of all</source>
      <translation>un compromiso</translation>
    </message>
    <message>
      <source>a finite number within ±{most:g}</source>
      <translation>un número finito dentro de ±{most:g}</translation>
    </message>
    <message>
      <source>a force on a named point, in N</source>
      <translation>una fuerza sobre un punto con nombre, en N</translation>
    </message>
    <message>
      <source>a force or torque in a joint's rising sense</source>
      <translation>una fuerza o un momento en el sentido creciente de una articulación</translation>
    </message>
    <message>
      <source>a joint, or time (the first drive, if it never turns back)</source>
      <translation>una articulación, o time (el primer accionamiento, si nunca retrocede)</translation>
    </message>
    <message>
      <source>a list in square brackets</source>
      <translation>una lista entre corchetes</translation>
    </message>
    <message>
      <source>a list of finite numbers</source>
      <translation>una lista de números finitos</translation>
    </message>
    <message>
      <source>a list of names</source>
      <translation>una lista de nombres</translation>
    </message>
    <message>
      <source>a list of pose numbers from 1 to {count}</source>
      <translation>una lista de números de postura de 1 a {count}</translation>
    </message>
    <message>
      <source>a list of {count} finite numbers</source>
      <translation>una lista de {count} números finitos</translation>
    </message>
    <message>
      <source>a list of {count} names</source>
      <translation>una lista de {count} nombres</translation>
    </message>
    <message>
      <source>a mass at a named point</source>
      <translation>una masa en un punto con nombre</translation>
    </message>
    <message>
      <source>a name in quotes</source>
      <translation>un nombre entre comillas</translation>
    </message>
    <message>
      <source>a point, [x, y] or [x, y, z]</source>
      <translation>un punto, [x, y] o [x, y, z]</translation>
    </message>
    <message>
      <source>a quantity to plot, and its joints, points or bodies; one of {kinds}</source>
      <translation>una magnitud que representar, y sus articulaciones, puntos o cuerpos; una de {kinds}</translation>
    </message>
    <message>
      <source>a round profile of the body, for its envelope</source>
      <translation>un perfil circular del cuerpo, para hallar su envolvente</translation>
    </message>
    <message>
      <source>a steady speed, in degrees or millimetres per second</source>
      <translation>una velocidad constante, en grados o milímetros por segundo</translation>
    </message>
    <message>
      <source>a straight one, through two points</source>
      <translation>uno recto, que pasa por dos puntos</translation>
    </message>
    <message>
      <source>a swing that a driving dyad can make</source>
      <translation>la oscilación que puede dar una díada motriz</translation>
    </message>
    <message>
      <source>a torque on a body, in N·mm</source>
      <translation>un momento sobre un cuerpo, en N·mm</translation>
    </message>
    <message>
      <source>a whole number</source>
      <translation>un número entero</translation>
    </message>
    <message>
      <source>a worked solution: loop equations, Jacobians and results</source>
      <translation>una solución desarrollada: ecuaciones de cierre, jacobianos y resultados</translation>
    </message>
    <message>
      <source>about a point</source>
      <translation>en torno a un punto</translation>
    </message>
    <message>
      <source>about one axis</source>
      <translation>alrededor de un eje</translation>
    </message>
    <message>
      <source>acceleration</source>
      <translation>aceleración</translation>
    </message>
    <message>
      <source>acceleration pole</source>
      <translation>polo de aceleraciones</translation>
    </message>
    <message>
      <source>acceleration, mm/s²</source>
      <translation>aceleración, mm/s²</translation>
    </message>
    <message>
      <source>add the Burmester curves of four poses to the JSON</source>
      <translation>añadir al JSON las curvas de Burmester de cuatro posturas</translation>
    </message>
    <message>
      <source>add the parts' weights; this is for those that have no material</source>
      <translation>añadir los pesos de las piezas; este valor es para las que no tienen material</translation>
    </message>
    <message>
      <source>add the tolerances of this output</source>
      <translation>añadir las tolerancias de esta salida</translation>
    </message>
    <message>
      <source>all the places that a point can go to</source>
      <translation>todos los lugares a los que puede llegar un punto</translation>
    </message>
    <message>
      <source>along one line</source>
      <translation>a lo largo de una recta</translation>
    </message>
    <message>
      <source>also check parts that are fixed to each other</source>
      <translation>comprobar también las piezas solidarias entre sí</translation>
    </message>
    <message>
      <source>an input that turns fully</source>
      <translation>el giro completo de la entrada</translation>
    </message>
    <message>
      <source>an object with any of the keys {keys}</source>
      <translation>un objeto con cualquiera de las claves {keys}</translation>
    </message>
    <message>
      <source>an object with at least one factor that is not zero</source>
      <translation>un objeto con al menos un factor no nulo</translation>
    </message>
    <message>
      <source>another seed gives another search</source>
      <translation>otra semilla da otra búsqueda</translation>
    </message>
    <message>
      <source>any</source>
      <translation>cualquiera</translation>
    </message>
    <message>
      <source>as the poses fit</source>
      <translation>según las posturas</translation>
    </message>
    <message>
      <source>assemble it, set joints, or list its other assemblies</source>
      <translation>montarlo, ajustar articulaciones o enumerar sus otros montajes</translation>
    </message>
    <message>
      <source>at</source>
      <translation>en</translation>
    </message>
    <message>
      <source>at rest</source>
      <translation>en reposo</translation>
    </message>
    <message>
      <source>at {drive} = {value}</source>
      <translation>en {drive} = {value}</translation>
    </message>
    <message>
      <source>at {point}: {bend}</source>
      <translation>en {point}: {bend}</translation>
    </message>
    <message>
      <source>beyond the limits of {joints}</source>
      <translation>fuera de los límites de {joints}</translation>
    </message>
    <message>
      <source>body</source>
      <translation>cuerpo</translation>
    </message>
    <message>
      <source>branch defect</source>
      <translation>defecto de rama</translation>
    </message>
    <message>
      <source>build an example, analyse it, and save it with the results</source>
      <translation>construir un ejemplo, analizarlo y guardarlo con los resultados</translation>
    </message>
    <message>
      <source>by</source>
      <translation>avanzar</translation>
    </message>
    <message>
      <source>centre {centre}, radius {radius}</source>
      <translation>centro {centre}, radio {radius}</translation>
    </message>
    <message>
      <source>change point</source>
      <translation>punto de cambio</translation>
    </message>
    <message>
      <source>change-point</source>
      <translation>punto de cambio</translation>
    </message>
    <message>
      <source>check its requirements, for use in CI</source>
      <translation>comprobar sus requisitos, para integración continua</translation>
    </message>
    <message>
      <source>check one part against all others, or several among themselves</source>
      <translation>comprobar una pieza con todas las demás, o varias entre sí</translation>
    </message>
    <message>
      <source>circuit defect</source>
      <translation>defecto de circuito</translation>
    </message>
    <message>
      <source>construct the axes, step by step</source>
      <translation>construir los ejes, paso a paso</translation>
    </message>
    <message>
      <source>coordinate</source>
      <translation>coordenada</translation>
    </message>
    <message>
      <source>crank</source>
      <translation>manivela</translation>
    </message>
    <message>
      <source>crank-rocker</source>
      <translation>manivela-balancín</translation>
    </message>
    <message>
      <source>cycloidal</source>
      <translation>cicloidal</translation>
    </message>
    <message>
      <source>cylindrical</source>
      <translation>cilíndrico</translation>
    </message>
    <message>
      <source>degrees</source>
      <translation>grados</translation>
    </message>
    <message>
      <source>design dyads and linkages that take a part through poses</source>
      <translation>diseñar díadas y mecanismos que guíen una pieza por unas posturas</translation>
    </message>
    <message>
      <source>design four-bars that trace a path</source>
      <translation>diseñar cuadriláteros articulados que tracen una trayectoria</translation>
    </message>
    <message>
      <source>design linkages for a function, for lock positions or for a quick return</source>
      <translation>diseñar mecanismos para una función, para posiciones de bloqueo o de retorno rápido</translation>
    </message>
    <message>
      <source>dimension</source>
      <translation>dimensión</translation>
    </message>
    <message>
      <source>direction</source>
      <translation>dirección</translation>
    </message>
    <message>
      <source>double crank</source>
      <translation>doble manivela</translation>
    </message>
    <message>
      <source>double rocker</source>
      <translation>doble balancín</translation>
    </message>
    <message>
      <source>double-crank</source>
      <translation>doble manivela</translation>
    </message>
    <message>
      <source>double-rocker</source>
      <translation>doble balancín</translation>
    </message>
    <message>
      <source>draw the motion as a GIF or an MP4</source>
      <translation>dibujar el movimiento como GIF o MP4</translation>
    </message>
    <message>
      <source>end</source>
      <translation>final</translation>
    </message>
    <message>
      <source>envelope of {profile}</source>
      <translation>envolvente de {profile}</translation>
    </message>
    <message>
      <source>exact</source>
      <translation>exacto</translation>
    </message>
    <message>
      <source>fails a demand</source>
      <translation>incumple algo</translation>
    </message>
    <message>
      <source>fails on {demands}</source>
      <translation>incumple {demands}</translation>
    </message>
    <message>
      <source>ffmpeg failed: {cause} Save a GIF instead.</source>
      <translation>ffmpeg ha fallado: {cause} Guarde un GIF en su lugar.</translation>
    </message>
    <message>
      <source>find how far a joint goes each way without a clash</source>
      <translation>hallar hasta dónde llega una articulación en cada sentido sin colisión</translation>
    </message>
    <message>
      <source>find which parts collide, or come too near, as it moves</source>
      <translation>hallar qué piezas chocan, o se acercan demasiado, al moverse</translation>
    </message>
    <message>
      <source>five links</source>
      <translation>cinco eslabones</translation>
    </message>
    <message>
      <source>fixed {fixed}, moving {moving}, length {length:.6g} mm</source>
      <translation>fijo {fixed}, móvil {moving}, longitud {length:.6g} mm</translation>
    </message>
    <message>
      <source>formula</source>
      <translation>fórmula</translation>
    </message>
    <message>
      <source>freedom from defects</source>
      <translation>la ausencia de defectos</translation>
    </message>
    <message>
      <source>freedoms to spare: {count}</source>
      <translation>grados de libertad sobrantes: {count}</translation>
    </message>
    <message>
      <source>from, to</source>
      <translation>desde, hasta</translation>
    </message>
    <message>
      <source>go to a named pose</source>
      <translation>ir a una postura con nombre</translation>
    </message>
    <message>
      <source>greatest</source>
      <translation>máximo</translation>
    </message>
    <message>
      <source>greatest effect</source>
      <translation>efecto máximo</translation>
    </message>
    <message>
      <source>harmonic</source>
      <translation>armónico</translation>
    </message>
    <message>
      <source>has a defect</source>
      <translation>tiene un defecto</translation>
    </message>
    <message>
      <source>helical</source>
      <translation>helicoidal</translation>
    </message>
    <message>
      <source>helical-planar</source>
      <translation>helicoidal-plano</translation>
    </message>
    <message>
      <source>hold</source>
      <translation>retener</translation>
    </message>
    <message>
      <source>how far from the mechanism's centre to follow them (twice its size)</source>
      <translation>hasta qué distancia del centro del mecanismo seguirlas (el doble de su tamaño)</translation>
    </message>
    <message>
      <source>how its frame must stand, as a quaternion</source>
      <translation>cómo debe orientarse su sistema de referencia, como cuaternión</translation>
    </message>
    <message>
      <source>how long it plays (3)</source>
      <translation>cuánto dura (3)</translation>
    </message>
    <message>
      <source>how many cells the grid has across</source>
      <translation>cuántas celdas tiene la rejilla a lo ancho</translation>
    </message>
    <message>
      <source>how many different linkages, at most</source>
      <translation>cuántos mecanismos distintos, como máximo</translation>
    </message>
    <message>
      <source>how many points to take along a sketched curve</source>
      <translation>cuántos puntos tomar a lo largo de la curva del croquis</translation>
    </message>
    <message>
      <source>how many, with both ends (361)</source>
      <translation>cuántos, con ambos extremos (361)</translation>
    </message>
    <message>
      <source>in a plane</source>
      <translation>en un plano</translation>
    </message>
    <message>
      <source>in degrees or millimetres per second squared</source>
      <translation>en grados o milímetros por segundo al cuadrado</translation>
    </message>
    <message>
      <source>in m/s² (9.80665 down Z)</source>
      <translation>en m/s² (9.80665 según −Z)</translation>
    </message>
    <message>
      <source>in seconds (1, or as long as a table)</source>
      <translation>en segundos (1, o lo que dure una tabla)</translation>
    </message>
    <message>
      <source>in space</source>
      <translation>en el espacio</translation>
    </message>
    <message>
      <source>index {index:.4f}, transmission angle ≥ {angle:.0f}°</source>
      <translation>índice {index:.4f}, ángulo de transmisión ≥ {angle:.0f}°</translation>
    </message>
    <message>
      <source>inflection circle</source>
      <translation>circunferencia de las inflexiones</translation>
    </message>
    <message>
      <source>inverted slider-crank</source>
      <translation>biela-manivela invertida</translation>
    </message>
    <message>
      <source>inverted slider: a line of the part at {angle:.5g}° runs through {pin}</source>
      <translation>corredera invertida: una recta de la pieza a {angle:.5g}° pasa por {pin}</translation>
    </message>
    <message>
      <source>item {number} of {key!r}</source>
      <translation>el elemento {number} de {key!r}</translation>
    </message>
    <message>
      <source>its freedoms, where they are, and what locks it</source>
      <translation>sus grados de libertad, dónde están y qué lo bloquea</translation>
    </message>
    <message>
      <source>its own joint</source>
      <translation>su propia articulación</translation>
    </message>
    <message>
      <source>joint</source>
      <translation>par</translation>
    </message>
    <message>
      <source>keep a joint as it is</source>
      <translation>mantener una articulación como está</translation>
    </message>
    <message>
      <source>least</source>
      <translation>mínimo</translation>
    </message>
    <message>
      <source>leave out one part, or the pair of two; --output stores a pair</source>
      <translation>excluir una pieza, o un par de ellas; --output guarda el par</translation>
    </message>
    <message>
      <source>left out, as a {type} joint has no angle or travel</source>
      <translation>omitido, pues una articulación de tipo {type} no tiene ángulo ni recorrido</translation>
    </message>
    <message>
      <source>length</source>
      <translation>longitud</translation>
    </message>
    <message>
      <source>linear</source>
      <translation>lineal</translation>
    </message>
    <message>
      <source>links {lengths} mm</source>
      <translation>eslabones de {lengths} mm</translation>
    </message>
    <message>
      <source>list the examples, or write one</source>
      <translation>enumerar los ejemplos, o escribir uno</translation>
    </message>
    <message>
      <source>list the other assemblies of the same links, at the same inputs</source>
      <translation>enumerar los otros montajes de los mismos eslabones, con las mismas entradas</translation>
    </message>
    <message>
      <source>locks</source>
      <translation>se bloquea</translation>
    </message>
    <message>
      <source>low index</source>
      <translation>índice bajo</translation>
    </message>
    <message>
      <source>make the solid that a part sweeps</source>
      <translation>crear el sólido que barre una pieza</translation>
    </message>
    <message>
      <source>misses by {miss:.3g} mm at most</source>
      <translation>se aparta {miss:.3g} mm como máximo</translation>
    </message>
    <message>
      <source>mm/s</source>
      <translation>mm/s</translation>
    </message>
    <message>
      <source>mm/s²</source>
      <translation>mm/s²</translation>
    </message>
    <message>
      <source>modified is Craig's</source>
      <translation>modified es el de Craig</translation>
    </message>
    <message>
      <source>motion</source>
      <translation>movimiento</translation>
    </message>
    <message>
      <source>move a joint there</source>
      <translation>llevar allí una articulación</translation>
    </message>
    <message>
      <source>move it, with exact velocities and accelerations</source>
      <translation>moverlo, con velocidades y aceleraciones exactas</translation>
    </message>
    <message>
      <source>move to a named pose</source>
      <translation>mover hasta una postura con nombre</translation>
    </message>
    <message>
      <source>no axis</source>
      <translation>ningún eje</translation>
    </message>
    <message>
      <source>no joint</source>
      <translation>ninguna articulación</translation>
    </message>
    <message>
      <source>no point of contact</source>
      <translation>ningún punto de contacto</translation>
    </message>
    <message>
      <source>non-Grashof</source>
      <translation>no Grashof</translation>
    </message>
    <message>
      <source>none</source>
      <translation>ninguno</translation>
    </message>
    <message>
      <source>normal</source>
      <translation>normal</translation>
    </message>
    <message>
      <source>octic</source>
      <translation>de grado 8</translation>
    </message>
    <message>
      <source>of</source>
      <translation>de</translation>
    </message>
    <message>
      <source>of the pictures (720)</source>
      <translation>de las imágenes (720)</translation>
    </message>
    <message>
      <source>off by {miss:.3g} mm at most</source>
      <translation>error máximo de {miss:.3g} mm</translation>
    </message>
    <message>
      <source>off by {miss:.3g}° at most</source>
      <translation>error máximo de {miss:.3g}°</translation>
    </message>
    <message>
      <source>offset</source>
      <translation>desfase</translation>
    </message>
    <message>
      <source>open</source>
      <translation>no cierra</translation>
    </message>
    <message>
      <source>order defect</source>
      <translation>defecto de orden</translation>
    </message>
    <message>
      <source>other {number}</source>
      <translation>otro {number}</translation>
    </message>
    <message>
      <source>passes</source>
      <translation>cumple</translation>
    </message>
    <message>
      <source>path of {point}</source>
      <translation>trayectoria de {point}</translation>
    </message>
    <message>
      <source>pitch</source>
      <translation>paso</translation>
    </message>
    <message>
      <source>planar</source>
      <translation>plano</translation>
    </message>
    <message>
      <source>plot or tabulate any quantity along a motion</source>
      <translation>representar o tabular cualquier magnitud a lo largo de un movimiento</translation>
    </message>
    <message>
      <source>plot the structural error; .svg and .csv too</source>
      <translation>representar el error estructural; también .svg y .csv</translation>
    </message>
    <message>
      <source>point</source>
      <translation>punto</translation>
    </message>
    <message>
      <source>pole</source>
      <translation>polo</translation>
    </message>
    <message>
      <source>pole normal</source>
      <translation>normal polar</translation>
    </message>
    <message>
      <source>pole tangent</source>
      <translation>tangente polar</translation>
    </message>
    <message>
      <source>pole velocity, mm/s</source>
      <translation>velocidad de cambio de polo, mm/s</translation>
    </message>
    <message>
      <source>print one JSON object, and nothing else</source>
      <translation>imprimir un objeto JSON, y nada más</translation>
    </message>
    <message>
      <source>put together another way</source>
      <translation>con otro montaje</translation>
    </message>
    <message>
      <source>quantity</source>
      <translation>magnitud</translation>
    </message>
    <message>
      <source>quintic</source>
      <translation>quíntico</translation>
    </message>
    <message>
      <source>quintic dwell</source>
      <translation>quíntico con tramo uniforme</translation>
    </message>
    <message>
      <source>rank the dimensions by their effect on an output</source>
      <translation>ordenar las dimensiones por su efecto sobre una salida</translation>
    </message>
    <message>
      <source>rate</source>
      <translation>velocidad</translation>
    </message>
    <message>
      <source>relative motion</source>
      <translation>movimiento relativo</translation>
    </message>
    <message>
      <source>remove the part {names}</source>
      <translation>quite la pieza {names}</translation>
    </message>
    <message>
      <source>remove {names}</source>
      <translation>quite {names}</translation>
    </message>
    <message>
      <source>replay a document's motion study</source>
      <translation>reproducir un estudio de movimiento del documento</translation>
    </message>
    <message>
      <source>require that a joint or a named point is no faster</source>
      <translation>exigir que una articulación o un punto con nombre no vaya más rápido</translation>
    </message>
    <message>
      <source>require that a joint reaches both values</source>
      <translation>exigir que una articulación alcance ambos valores</translation>
    </message>
    <message>
      <source>require that the input keeps control, and that an OUTPUT never stalls</source>
      <translation>exigir que la entrada mantenga el control y que una salida OUTPUT nunca se detenga</translation>
    </message>
    <message>
      <source>require this gap between all parts; 0 for no clash</source>
      <translation>exigir esta holgura entre todas las piezas; 0 para que no haya colisiones</translation>
    </message>
    <message>
      <source>require this least transmission angle</source>
      <translation>exigir este ángulo de transmisión mínimo</translation>
    </message>
    <message>
      <source>rest</source>
      <translation>reposo</translation>
    </message>
    <message>
      <source>return circle</source>
      <translation>circunferencia de los retrocesos</translation>
    </message>
    <message>
      <source>rocker</source>
      <translation>balancín</translation>
    </message>
    <message>
      <source>room to leave around it (0)</source>
      <translation>margen que dejar a su alrededor (0)</translation>
    </message>
    <message>
      <source>rotation</source>
      <translation>rotación</translation>
    </message>
    <message>
      <source>run the whole circuit, on through the joint's dead points</source>
      <translation>recorrer el circuito completo, pasando por los puntos muertos de la articulación</translation>
    </message>
    <message>
      <source>save a document with the results</source>
      <translation>guardar un documento con los resultados</translation>
    </message>
    <message>
      <source>save the envelope as a STEP file</source>
      <translation>guardar la envolvente como archivo STEP</translation>
    </message>
    <message>
      <source>screw</source>
      <translation>helicoidal</translation>
    </message>
    <message>
      <source>search X times as widely</source>
      <translation>buscar con X veces más amplitud</translation>
    </message>
    <message>
      <source>seen from</source>
      <translation>respecto a</translation>
    </message>
    <message>
      <source>share</source>
      <translation>contribución</translation>
    </message>
    <message>
      <source>short lever arm</source>
      <translation>brazo de palanca corto</translation>
    </message>
    <message>
      <source>short links</source>
      <translation>eslabones cortos</translation>
    </message>
    <message>
      <source>singularities, transmission angle, advantage and holding efforts</source>
      <translation>singularidades, ángulo de transmisión, ventaja mecánica y esfuerzos equilibrantes</translation>
    </message>
    <message>
      <source>slider-crank</source>
      <translation>biela-manivela</translation>
    </message>
    <message>
      <source>slider: {pin} runs on a fixed line at {angle:.5g}°</source>
      <translation>corredera: {pin} recorre una recta fija a {angle:.5g}°</translation>
    </message>
    <message>
      <source>sliding</source>
      <translation>deslizamiento</translation>
    </message>
    <message>
      <source>smooth trapezoid</source>
      <translation>trapezoidal suave</translation>
    </message>
    <message>
      <source>spatial</source>
      <translation>espacial</translation>
    </message>
    <message>
      <source>spherical</source>
      <translation>esférico</translation>
    </message>
    <message>
      <source>start</source>
      <translation>inicio</translation>
    </message>
    <message>
      <source>start in a named pose</source>
      <translation>empezar en una postura con nombre</translation>
    </message>
    <message>
      <source>straight</source>
      <translation>recta</translation>
    </message>
    <message>
      <source>table</source>
      <translation>tabla</translation>
    </message>
    <message>
      <source>take one of those, counted from 1</source>
      <translation>tomar uno de ellos, contando desde 1</translation>
    </message>
    <message>
      <source>take over a Simulation that was set up in FreeCAD 1.1</source>
      <translation>adoptar una Simulación preparada en FreeCAD 1.1</translation>
    </message>
    <message>
      <source>tangential</source>
      <translation>tangencial</translation>
    </message>
    <message>
      <source>the DH table of a serial arm, with its 4×4 matrices</source>
      <translation>la tabla DH de un brazo serie, con sus matrices 4×4</translation>
    </message>
    <message>
      <source>the Grashof class</source>
      <translation>la clase de Grashof</translation>
    </message>
    <message>
      <source>the assembly, in a document that has several</source>
      <translation>el ensamblaje, en un documento que tiene varios</translation>
    </message>
    <message>
      <source>the body that it moves relative to (the ground)</source>
      <translation>el cuerpo respecto al cual se mueve (el bastidor)</translation>
    </message>
    <message>
      <source>the centrodes or axodes of two bodies</source>
      <translation>las polodias o los axoides de dos cuerpos</translation>
    </message>
    <message>
      <source>the default input</source>
      <translation>la entrada predeterminada</translation>
    </message>
    <message>
      <source>the example; without it, list them</source>
      <translation>el ejemplo; si falta, se enumeran</translation>
    </message>
    <message>
      <source>the file to write; without it, print it</source>
      <translation>el archivo que escribir; si falta, se imprime</translation>
    </message>
    <message>
      <source>the input (the first drive)</source>
      <translation>la entrada (el primer accionamiento)</translation>
    </message>
    <message>
      <source>the input must turn fully</source>
      <translation>la entrada debe dar vueltas completas</translation>
    </message>
    <message>
      <source>the instant centre or screw axis of every pair of bodies</source>
      <translation>el centro instantáneo de rotación o el eje instantáneo de cada par de cuerpos</translation>
    </message>
    <message>
      <source>the least gap between parts (0)</source>
      <translation>la holgura mínima entre piezas (0)</translation>
    </message>
    <message>
      <source>the lever arm</source>
      <translation>el brazo de palanca</translation>
    </message>
    <message>
      <source>the link lengths</source>
      <translation>las longitudes de los eslabones</translation>
    </message>
    <message>
      <source>the linkage that --output builds; 1 is the best</source>
      <translation>el mecanismo que construye --output; 1 es el mejor</translation>
    </message>
    <message>
      <source>the mechanism</source>
      <translation>el mecanismo</translation>
    </message>
    <message>
      <source>the mechanism file to write</source>
      <translation>el archivo de mecanismo que escribir</translation>
    </message>
    <message>
      <source>the memory is full</source>
      <translation>la memoria está llena</translation>
    </message>
    <message>
      <source>the moving body (one with a named point, or a coupler)</source>
      <translation>el cuerpo móvil (uno que tenga un punto con nombre, o un acoplador)</translation>
    </message>
    <message>
      <source>the named point of the tool</source>
      <translation>el punto con nombre de la herramienta</translation>
    </message>
    <message>
      <source>the named point, if there are several</source>
      <translation>el punto con nombre, si hay varios</translation>
    </message>
    <message>
      <source>the output of the input-output equation</source>
      <translation>la salida de la ecuación de entrada-salida</translation>
    </message>
    <message>
      <source>the output: a joint or a named point</source>
      <translation>la salida: una articulación o un punto con nombre</translation>
    </message>
    <message>
      <source>the output: position JOINT, x POINT, y POINT, z POINT, distance POINT POINT, or rotation BODY</source>
      <translation>la salida: position JOINT, x POINT, y POINT, z POINT, distance POINT POINT o rotation BODY</translation>
    </message>
    <message>
      <source>the page (FILE's name with .html, in this folder)</source>
      <translation>la página (el nombre de FILE con .html, en esta carpeta)</translation>
    </message>
    <message>
      <source>the part that it is seen from (the ground)</source>
      <translation>la pieza desde la que se observa (el bastidor)</translation>
    </message>
    <message>
      <source>the part that sweeps</source>
      <translation>la pieza que barre</translation>
    </message>
    <message>
      <source>the pole, circles and centres of curvature of a planar motion</source>
      <translation>el polo, las circunferencias notables y los centros de curvatura de un movimiento plano</translation>
    </message>
    <message>
      <source>the poses that put a point or a frame on a target</source>
      <translation>las posturas que llevan un punto o un sistema de referencia a un objetivo</translation>
    </message>
    <message>
      <source>the set of poses, in a document that has several</source>
      <translation>el conjunto de posturas, en un documento que tiene varios</translation>
    </message>
    <message>
      <source>the sketch with the path, in a document that has several</source>
      <translation>el croquis con la trayectoria, en un documento que tiene varios</translation>
    </message>
    <message>
      <source>the solution that --output takes, counted from 1</source>
      <translation>la solución que toma --output, contando desde 1</translation>
    </message>
    <message>
      <source>the step that --output draws (the last)</source>
      <translation>el paso que dibuja --output (el último)</translation>
    </message>
    <message>
      <source>the table</source>
      <translation>la tabla</translation>
    </message>
    <message>
      <source>the task</source>
      <translation>la tarea</translation>
    </message>
    <message>
      <source>the transmission angle</source>
      <translation>el ángulo de transmisión</translation>
    </message>
    <message>
      <source>the transmission index</source>
      <translation>el índice de transmisión</translation>
    </message>
    <message>
      <source>the way to take at the next branch point; 0 goes straight on</source>
      <translation>el camino que tomar en la siguiente bifurcación; 0 sigue recto</translation>
    </message>
    <message>
      <source>the zone of the fixed pivots</source>
      <translation>la zona de los pivotes fijos</translation>
    </message>
    <message>
      <source>the zone of the moving pivots</source>
      <translation>la zona de los pivotes móviles</translation>
    </message>
    <message>
      <source>the zone that the links sweep</source>
      <translation>la zona que barren los eslabones</translation>
    </message>
    <message>
      <source>through</source>
      <translation>pasa por</translation>
    </message>
    <message>
      <source>time ratio {ratio:.4g}</source>
      <translation>razón de tiempos {ratio:.4g}</translation>
    </message>
    <message>
      <source>to</source>
      <translation>hasta</translation>
    </message>
    <message>
      <source>tolerance</source>
      <translation>tolerancia</translation>
    </message>
    <message>
      <source>top speed</source>
      <translation>velocidad máxima</translation>
    </message>
    <message>
      <source>translation</source>
      <translation>traslación</translation>
    </message>
    <message>
      <source>translation in a plane</source>
      <translation>traslación en un plano</translation>
    </message>
    <message>
      <source>trapezoid</source>
      <translation>trapezoidal</translation>
    </message>
    <message>
      <source>triangular</source>
      <translation>triangular</translation>
    </message>
    <message>
      <source>true or false</source>
      <translation>true o false</translation>
    </message>
    <message>
      <source>two different joints</source>
      <translation>un par de articulaciones distintas</translation>
    </message>
    <message>
      <source>u = {speed} mm/s</source>
      <translation>u = {speed} mm/s</translation>
    </message>
    <message>
      <source>unbounded</source>
      <translation>no acotada</translation>
    </message>
    <message>
      <source>usage: kinematics COMMAND FILE [options] [--json] [--output OUT.FCStd]</source>
      <translation>uso: kinematics COMMAND FILE [opciones] [--json] [--output OUT.FCStd]</translation>
    </message>
    <message>
      <source>use a ball joint for {names}</source>
      <translation>use una rótula en {names}</translation>
    </message>
    <message>
      <source>use a cylindrical joint for {names}</source>
      <translation>use una articulación cilíndrica en {names}</translation>
    </message>
    <message>
      <source>use a plane on a plane for {names}</source>
      <translation>use un plano sobre un plano en {names}</translation>
    </message>
    <message>
      <source>use a point on a line for {names}</source>
      <translation>use un punto sobre una recta en {names}</translation>
    </message>
    <message>
      <source>use a point on a plane for {names}</source>
      <translation>use un punto sobre un plano en {names}</translation>
    </message>
    <message>
      <source>value</source>
      <translation>valor</translation>
    </message>
    <message>
      <source>variable</source>
      <translation>variable</translation>
    </message>
    <message>
      <source>vector</source>
      <translation>vector</translation>
    </message>
    <message>
      <source>velocities and accelerations, with the terms of their polygons</source>
      <translation>velocidades y aceleraciones, con los términos de sus polígonos</translation>
    </message>
    <message>
      <source>velocity</source>
      <translation>velocidad</translation>
    </message>
    <message>
      <source>velocity, mm/s</source>
      <translation>velocidad, mm/s</translation>
    </message>
    <message>
      <source>what --output draws, of: {layers}</source>
      <translation>lo que dibuja --output, de entre: {layers}</translation>
    </message>
    <message>
      <source>where the point must go</source>
      <translation>adónde debe ir el punto</translation>
    </message>
    <message>
      <source>whole range</source>
      <translation>completo</translation>
    </message>
    <message>
      <source>with --range and --output, store that as its limits</source>
      <translation>con --range y --output, guardarlo como sus límites</translation>
    </message>
    <message>
      <source>write any assembly as a mechanism file</source>
      <translation>escribir cualquier ensamblaje como archivo de mecanismo</translation>
    </message>
    <message>
      <source>write it, typeset, as a web page</source>
      <translation>escribirla, maquetada, como página web</translation>
    </message>
    <message>
      <source>write the verdicts, pictures and plots as one web page</source>
      <translation>escribir los veredictos, imágenes y gráficas en una página web</translation>
    </message>
    <message>
      <source>x</source>
      <translation>x</translation>
    </message>
    <message>
      <source>{axis} acceleration of a point</source>
      <translation>Aceleración en {axis} de un punto</translation>
    </message>
    <message>
      <source>{axis} acceleration of {names}</source>
      <translation>Aceleración en {axis} de {names}</translation>
    </message>
    <message>
      <source>{axis} between two moving parts</source>
      <translation>{axis} entre dos piezas móviles</translation>
    </message>
    <message>
      <source>{axis} of a point</source>
      <translation>{axis} de un punto</translation>
    </message>
    <message>
      <source>{axis} of {names}</source>
      <translation>{axis} de {names}</translation>
    </message>
    <message>
      <source>{axis} velocity of a point</source>
      <translation>Velocidad en {axis} de un punto</translation>
    </message>
    <message>
      <source>{axis} velocity of {names}</source>
      <translation>Velocidad en {axis} de {names}</translation>
    </message>
    <message>
      <source>{axis}, relative to {ground}</source>
      <translation>{axis}, respecto a {ground}</translation>
    </message>
    <message>
      <source>{body} does not move in a plane relative to {other}, so it has no curvature circles. See its axodes.</source>
      <translation>{body} no tiene un movimiento plano respecto a {other}, así que no tiene circunferencias notables. Vea sus axoides.</translation>
    </message>
    <message>
      <source>{body} does not move relative to itself. Choose two different parts.</source>
      <translation>{body} no se mueve respecto a sí. Elija dos piezas distintas.</translation>
    </message>
    <message>
      <source>{body} does not move relative to {other}. Choose another part.</source>
      <translation>{body} no se mueve respecto a {other}. Elija otra pieza.</translation>
    </message>
    <message>
      <source>{body} is at rest relative to {other}, so it has no pole.</source>
      <translation>{body} está en reposo respecto a {other}, así que no tiene polo.</translation>
    </message>
    <message>
      <source>{body} on {other}, at {joint}</source>
      <translation>{body} sobre {other}, en {joint}</translation>
    </message>
    <message>
      <source>{body} only slides relative to {other}, so its axis is always at infinity.</source>
      <translation>{body} solo se traslada respecto a {other}, así que su eje está siempre en el infinito.</translation>
    </message>
    <message>
      <source>{body} relative to {other}, turning at {rate}°/s and {change}°/s²:</source>
      <translation>{body} respecto a {other}, girando a {rate}°/s y {change}°/s²:</translation>
    </message>
    <message>
      <source>{body} translates relative to {other}: the pole is at infinity, and there are no circles.</source>
      <translation>{body} se traslada respecto a {other}: el polo está en el infinito y no hay circunferencias.</translation>
    </message>
    <message>
      <source>{count} constraints repeat others, in {joints}.</source>
      <translation>{count} restricciones son redundantes, en {joints}.</translation>
    </message>
    <message>
      <source>{count} degrees of freedom: it takes as many drives to set its pose.</source>
      <translation>{count} grados de libertad: hacen falta otros tantos accionamientos para determinar su postura.</translation>
    </message>
    <message>
      <source>{count} degrees of freedom: {driven} to drive, and {idle} idle, in {parts}.</source>
      <translation>{count} grados de libertad: {driven} por accionar y {idle} de tipo pasivo, en {parts}.</translation>
    </message>
    <message>
      <source>{count} freedoms move {parts}, through {joints}.</source>
      <translation>{count} grados de libertad mueven {parts}, a través de {joints}.</translation>
    </message>
    <message>
      <source>{count} more like these are listed with --json.</source>
      <translation>Con --json se enumeran {count} más como estos.</translation>
    </message>
    <message>
      <source>{count} numbers that end in a quaternion which is not zero</source>
      <translation>una lista de {count} números que acabe en un cuaternión no nulo</translation>
    </message>
    <message>
      <source>{drives} move for {time:g} s</source>
      <translation>{drives} se mueven durante {time:g} s</translation>
    </message>
    <message>
      <source>{drive} goes from {low} to {high}</source>
      <translation>{drive} va de {low} a {high}</translation>
    </message>
    <message>
      <source>{drive} is its own output. Add loads to see the effort that holds them, or a named point as the output.</source>
      <translation>{drive} es su propia salida. Añada cargas para ver el esfuerzo que las sostiene, o un punto con nombre como salida.</translation>
    </message>
    <message>
      <source>{dyad}, off by {error:.3g} mm</source>
      <translation>{dyad}, con un error de {error:.3g} mm</translation>
    </message>
    <message>
      <source>{end} about {start}, in {body}</source>
      <translation>{end} respecto a {start}, en {body}</translation>
    </message>
    <message>
      <source>{event} The motion now takes the next branch there.</source>
      <translation>{event} Ahora el movimiento toma ahí la rama siguiente.</translation>
    </message>
    <message>
      <source>{fault} Choose one of: {choices}.</source>
      <translation>{fault} Elija entre: {choices}.</translation>
    </message>
    <message>
      <source>{fault} The mechanism has none; add one first.</source>
      <translation>{fault} El mecanismo no tiene nada de ese tipo; añádalo antes.</translation>
    </message>
    <message>
      <source>{fault} The motion takes it as in line.</source>
      <translation>{fault} El movimiento lo considera alineado.</translation>
    </message>
    <message>
      <source>{fault}. See {command} --help.</source>
      <translation>{fault}. Vea {command} --help.</translation>
    </message>
    <message>
      <source>{finding} The motion stops early. {event}</source>
      <translation>{finding} El movimiento se detiene antes de tiempo. {event}</translation>
    </message>
    <message>
      <source>{first} and {second} are ignored.</source>
      <translation>Se ignoran {first} y {second}.</translation>
    </message>
    <message>
      <source>{first} and {second} are too near from {drive} = {begin} to {end}, and collide.</source>
      <translation>{first} y {second} están demasiado cerca desde {drive} = {begin} hasta {end}, y chocan.</translation>
    </message>
    <message>
      <source>{first} and {second} are too near from {drive} = {begin} to {end}.</source>
      <translation>{first} y {second} están demasiado cerca desde {drive} = {begin} hasta {end}.</translation>
    </message>
    <message>
      <source>{first} and {second} collide at {where}.</source>
      <translation>{first} y {second} chocan en {where}.</translation>
    </message>
    <message>
      <source>{first} and {second} collide from {drive} = {begin} to {end}.</source>
      <translation>{first} y {second} chocan de {drive} = {begin} a {end}.</translation>
    </message>
    <message>
      <source>{first} and {second} come within {gap} at {where}.</source>
      <translation>{first} y {second} se acercan hasta {gap} en {where}.</translation>
    </message>
    <message>
      <source>{first} and {second} overlap as saved, from {drive} = {begin} to {end}.</source>
      <translation>{first} y {second} se solapan en la postura guardada, de {drive} = {begin} a {end}.</translation>
    </message>
    <message>
      <source>{first} and {second} overlap at their joint all the time.</source>
      <translation>{first} y {second} se solapan en su articulación todo el tiempo.</translation>
    </message>
    <message>
      <source>{first} and {second} overlap at {where}.</source>
      <translation>{first} y {second} se solapan en {where}.</translation>
    </message>
    <message>
      <source>{first} and {second} overlap in this pose. Start from a clear one, or ignore the pair.</source>
      <translation>{first} y {second} se solapan en esta postura. Parta de una sin colisión, o ignore el par.</translation>
    </message>
    <message>
      <source>{first} and {second} stay in touch.</source>
      <translation>{first} y {second} permanecen en contacto.</translation>
    </message>
    <message>
      <source>{first} and {second} touch at {where}.</source>
      <translation>{first} y {second} se tocan en {where}.</translation>
    </message>
    <message>
      <source>{joint} block</source>
      <translation>Dado de {joint}</translation>
    </message>
    <message>
      <source>{joint} cross</source>
      <translation>Cruceta de {joint}</translation>
    </message>
    <message>
      <source>{joint} does not go to and fro, so it has no time ratio.</source>
      <translation>{joint} no tiene movimiento de vaivén, así que no tiene razón de tiempos.</translation>
    </message>
    <message>
      <source>{joint} gives {part} {count} freedoms on {other}.</source>
      <translation>{joint} da a {part} {count} grados de libertad sobre {other}.</translation>
    </message>
    <message>
      <source>{joint} goes from {low} to {high}.</source>
      <translation>{joint} va de {low} a {high}.</translation>
    </message>
    <message>
      <source>{joint} holds the loads with {effort}.</source>
      <translation>{joint} equilibra las cargas con {effort}.</translation>
    </message>
    <message>
      <source>{joint} is clear from {low} to {high}.</source>
      <translation>{joint} se mueve sin colisiones de {low} a {high}.</translation>
    </message>
    <message>
      <source>{joint} is open by {length} and {angle} in the saved pose; the motion starts from the nearest fit.</source>
      <translation>La articulación {joint} está abierta {length} y {angle} en la postura guardada; el movimiento parte del ajuste más próximo.</translation>
    </message>
    <message>
      <source>{joint} is {amount} from where its loop needs it.</source>
      <translation>{joint} está a {amount} de donde lo requiere su lazo.</translation>
    </message>
    <message>
      <source>{joint} joins {parts}, which are fixed to each other already. It adds nothing, and can be deleted.</source>
      <translation>{joint} une {parts}, que ya son piezas solidarias. No aporta nada y puede eliminarse.</translation>
    </message>
    <message>
      <source>{joint} lets {part} slide on {other}: one freedom.</source>
      <translation>{joint} permite que {part} deslice sobre {other}: un grado de libertad.</translation>
    </message>
    <message>
      <source>{joint} lets {part} turn on {other}: one freedom.</source>
      <translation>{joint} permite que {part} gire sobre {other}: un grado de libertad.</translation>
    </message>
    <message>
      <source>{joint} now has these limits.</source>
      <translation>{joint} tiene ahora estos límites.</translation>
    </message>
    <message>
      <source>{joint} nut</source>
      <translation>Tuerca de {joint}</translation>
    </message>
    <message>
      <source>{joint} of {body}</source>
      <translation>{joint} de {body}</translation>
    </message>
    <message>
      <source>{joint} piece {number}</source>
      <translation>Pieza {number} de {joint}</translation>
    </message>
    <message>
      <source>{joint} reaches its limit at {drive} = {value}.</source>
      <translation>{joint} llega a su límite en {drive} = {value}.</translation>
    </message>
    <message>
      <source>{joint} slides off without end just past {drive} = {value}.</source>
      <translation>{joint} desliza hasta el infinito justo después de {drive} = {value}.</translation>
    </message>
    <message>
      <source>{joint} starts outside its limits, at {value}; it may only come back.</source>
      <translation>{joint} empieza fuera de sus límites, en {value}; solo puede volver hacia ellos.</translation>
    </message>
    <message>
      <source>{key!r} of {where}</source>
      <translation>{key!r} en {where}</translation>
    </message>
    <message>
      <source>{kind}, {verdict}, transmission {angle:.0f}°</source>
      <translation>{kind}, {verdict}, transmisión {angle:.0f}°</translation>
    </message>
    <message>
      <source>{label!r} has no Simulation. Make one in the Assembly workbench.</source>
      <translation>{label!r} no tiene ninguna Simulación. Cree una en el banco de trabajo Ensamblaje.</translation>
    </message>
    <message>
      <source>{label!r} has no assembly. Make one in the Assembly workbench, and join its parts.</source>
      <translation>{label!r} no tiene ningún ensamblaje. Cree uno en el banco de trabajo Ensamblaje y una sus piezas.</translation>
    </message>
    <message>
      <source>{label!r} has no poses. Add some with the command Poses.</source>
      <translation>{label!r} no tiene posturas. Añada algunas con el comando Posturas.</translation>
    </message>
    <message>
      <source>{label!r} has no {element}. Edit the joint and pick it again.</source>
      <translation>{label!r} no tiene {element}. Edite la articulación y elíjalo de nuevo.</translation>
    </message>
    <message>
      <source>{label!r} has several assemblies. Choose one of: {choices}.</source>
      <translation>{label!r} tiene varios ensamblajes. Elija entre: {choices}.</translation>
    </message>
    <message>
      <source>{label!r} has {count} separate curves. Draw the path as one curve, or as two or more points.</source>
      <translation>{label!r} tiene {count} curvas separadas. Dibuje la trayectoria con una sola curva, o con dos o más puntos.</translation>
    </message>
    <message>
      <source>{label!r} is not a named point on a part of the assembly. Choose another.</source>
      <translation>{label!r} no es un punto con nombre de una pieza del ensamblaje. Elija otro.</translation>
    </message>
    <message>
      <source>{label!r} is not a part of the assembly. Choose another.</source>
      <translation>{label!r} no es una pieza del ensamblaje. Elija otra.</translation>
    </message>
    <message>
      <source>{label!r} is not an assembly. Choose one of the Assembly workbench.</source>
      <translation>{label!r} no es un ensamblaje. Elija uno del banco de trabajo Ensamblaje.</translation>
    </message>
    <message>
      <source>{label!r} needs one of its Values for each of its Names. Correct them.</source>
      <translation>{label!r} necesita un valor en Values por cada nombre de Names. Corríjalos.</translation>
    </message>
    <message>
      <source>{label!r} no longer holds {name}. Edit the joint.</source>
      <translation>{label!r} ya no contiene {name}. Edite la articulación.</translation>
    </message>
    <message>
      <source>{label!r} was assembled with {workbench}, whose constraints cannot be read. Join its parts in FreeCAD's own Assembly workbench.</source>
      <translation>{label!r} se ensambló con {workbench}, cuyas restricciones no se pueden leer. Una sus piezas en el banco de trabajo Ensamblaje de FreeCAD.</translation>
    </message>
    <message>
      <source>{name!r} of {key!r}</source>
      <translation>{name!r} de {key!r}</translation>
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation>{names} y {count} más</translation>
    </message>
    <message>
      <source>{names} and {last}</source>
      <translation>{names} y {last}</translation>
    </message>
    <message>
      <source>{name} (far)</source>
      <translation>{name} (lejos)</translation>
    </message>
    <message>
      <source>{name} slides</source>
      <translation>{name} se traslada</translation>
    </message>
    <message>
      <source>{name} ties these variables, with angles in radians:</source>
      <translation>{name} liga estas variables, con los ángulos en radianes:</translation>
    </message>
    <message>
      <source>{number}: at ({place}) mm, turned {turn:.4g}°</source>
      <translation>{number}: en ({place}) mm, girada {turn:.4g}°</translation>
    </message>
    <message>
      <source>{number}: follows {source}</source>
      <translation>{number}: sigue a {source}</translation>
    </message>
    <message>
      <source>{options} each say how to move. Keep one of them.</source>
      <translation>Cada una de las opciones {options} dice cómo moverse. Deje solo una.</translation>
    </message>
    <message>
      <source>{output}: ±{worst} in the worst case, at {drive} = {value}, and ±{likely} statistically.</source>
      <translation>{output}: ±{worst} en el peor caso, en {drive} = {value}, y ±{likely} estadísticamente.</translation>
    </message>
    <message>
      <source>{pair} depends on the speeds: it lies in a system of {count} screws.</source>
      <translation>{pair} depende de las velocidades: pertenece a un sistema de {count} torsores.</translation>
    </message>
    <message>
      <source>{pair} follows from {routes}.</source>
      <translation>{pair} se deduce de {routes}.</translation>
    </message>
    <message>
      <source>{pair} is at rest, and has no axis.</source>
      <translation>{pair} está en reposo y no tiene eje.</translation>
    </message>
    <message>
      <source>{part!r} is grounded, or joined to the ground. Delete that joint, so that the linkage can move it.</source>
      <translation>La pieza {part!r} está fijada, o unida al bastidor. Elimine esa articulación para que el mecanismo pueda moverla.</translation>
    </message>
    <message>
      <source>{parts} are loose: no joint ties them to the ground. Add a joint, or ground one of them.</source>
      <translation>Las piezas {parts} están sueltas: ninguna articulación las une al bastidor. Añada una articulación, o fije una de ellas.</translation>
    </message>
    <message>
      <source>{parts} are loose: they have no joint. Join or ground each.</source>
      <translation>{parts} están sueltas: no tienen ninguna articulación. Únalas o fíjelas.</translation>
    </message>
    <message>
      <source>{parts} is loose: no joint ties it to the ground. Add a joint, or ground it.</source>
      <translation>La pieza {parts} está suelta: ninguna articulación la une al bastidor. Añada una articulación, o fíjela.</translation>
    </message>
    <message>
      <source>{parts} move together, through {joints}.</source>
      <translation>{parts} se mueven conjuntamente, a través de {joints}.</translation>
    </message>
    <message>
      <source>{part} can slide between {joints} while all else stands still: an idle freedom.</source>
      <translation>{part} puede deslizar entre {joints} sin que se mueva nada más: un grado de libertad pasivo.</translation>
    </message>
    <message>
      <source>{part} can spin between {joints} while all else stands still. This idle freedom does no harm.</source>
      <translation>{part} puede girar sobre su eje entre {joints} sin que se mueva nada más. Este grado de libertad pasivo es inofensivo.</translation>
    </message>
    <message>
      <source>{part} is free to spin in {joints}, and moves no other part. If it should not, fix that joint.</source>
      <translation>{part} gira libremente en {joints} y no mueve ninguna otra pieza. Si no debe hacerlo, haga fija esa articulación.</translation>
    </message>
    <message>
      <source>{part} is loose: no joint ties it to the ground, so it stays put.</source>
      <translation>La pieza {part} está suelta: ninguna articulación la une al bastidor, así que se queda quieta.</translation>
    </message>
    <message>
      <source>{part} is loose: {joint} only couples its motion. Add a joint that carries it.</source>
      <translation>La pieza {part} está suelta: {joint} solo acopla su movimiento. Añada una articulación que la sostenga.</translation>
    </message>
    <message>
      <source>{part} is not checked: it has no solid. Give it one, or exclude it.</source>
      <translation>{part} no se comprueba: no tiene sólido. Dele uno, o excluya la pieza.</translation>
    </message>
    <message>
      <source>{part} is not checked: its shape is invalid. Repair it with Check geometry.</source>
      <translation>{part} no se comprueba: su forma no es válida. Repárela con Verificar geometría.</translation>
    </message>
    <message>
      <source>{part} sweeps {volume:.0f} mm³, within a box of {size} mm.</source>
      <translation>{part} barre {volume:.0f} mm³, dentro de una caja de {size} mm.</translation>
    </message>
    <message>
      <source>{path} cannot be read. Check its permissions.</source>
      <translation>No se puede leer {path}. Compruebe sus permisos.</translation>
    </message>
    <message>
      <source>{path} cannot be read: {cause}.</source>
      <translation>No se puede leer {path}: {cause}.</translation>
    </message>
    <message>
      <source>{path} cannot be written: {cause}. Choose another place.</source>
      <translation>No se puede escribir {path}: {cause}. Elija otro lugar.</translation>
    </message>
    <message>
      <source>{path} is a FreeCAD document. Open it there, and read its assembly.</source>
      <translation>{path} es un documento de FreeCAD. Ábralo allí y lea su ensamblaje.</translation>
    </message>
    <message>
      <source>{path} is a folder. Give the name of a file.</source>
      <translation>{path} es una carpeta. Dé el nombre de un archivo.</translation>
    </message>
    <message>
      <source>{path} is damaged, or is not a text file. Save it again as JSON or CSV.</source>
      <translation>El archivo {path} está dañado, o no es de texto. Guárdelo de nuevo como JSON o CSV.</translation>
    </message>
    <message>
      <source>{path} is damaged. Try FreeCAD's backup of it, the .FCBak file beside it.</source>
      <translation>El archivo {path} está dañado. Pruebe la copia de seguridad de FreeCAD, el archivo .FCBak que hay junto a él.</translation>
    </message>
    <message>
      <source>{path} is empty. Check that it was saved.</source>
      <translation>El archivo {path} está vacío. Compruebe que se guardó.</translation>
    </message>
    <message>
      <source>{path} is not a FreeCAD document. Choose a file that FreeCAD saved.</source>
      <translation>{path} no es un documento de FreeCAD. Elija un archivo guardado por FreeCAD.</translation>
    </message>
    <message>
      <source>{path} is not an ordinary file. Choose another name.</source>
      <translation>{path} no es un archivo normal. Elija otro nombre.</translation>
    </message>
    <message>
      <source>{path} is not valid JSON at line {line}, column {column}, near {near!r}. Check the commas, the brackets and the straight double quotes there.</source>
      <translation>{path} no es JSON válido en la línea {line}, columna {column}, cerca de {near!r}. Revise ahí las comas, los corchetes, las llaves y las comillas dobles rectas.</translation>
    </message>
    <message>
      <source>{path} is over the limit of {most} MB. Split it.</source>
      <translation>El archivo {path} supera el límite de {most} MB. Divídalo.</translation>
    </message>
    <message>
      <source>{path} is the input, which is never changed. Choose another name.</source>
      <translation>{path} es el archivo de entrada, que nunca se modifica. Elija otro nombre.</translation>
    </message>
    <message>
      <source>{path} nests more than {most} deep. Check its brackets.</source>
      <translation>{path} tiene más de {most} niveles de anidamiento. Revise sus corchetes y llaves.</translation>
    </message>
    <message>
      <source>{point} cannot move, so it has no workspace. Choose another point.</source>
      <translation>{point} no puede moverse, así que no tiene espacio de trabajo. Elija otro punto.</translation>
    </message>
    <message>
      <source>{point} covers an area of about {measure}.</source>
      <translation>{point} cubre un área de unos {measure}.</translation>
    </message>
    <message>
      <source>{point} fills a volume of about {measure}.</source>
      <translation>{point} llena un volumen de unos {measure}.</translation>
    </message>
    <message>
      <source>{point} in frame {number}</source>
      <translation>{point} en el sistema {number}</translation>
    </message>
    <message>
      <source>{point} in the world</source>
      <translation>{point} en el sistema global</translation>
    </message>
    <message>
      <source>{point} moves on a curve, {measure} long.</source>
      <translation>{point} se mueve sobre una curva de {measure} de longitud.</translation>
    </message>
    <message>
      <source>{point} on {part}</source>
      <translation>{point} en {part}</translation>
    </message>
    <message>
      <source>{point} reaches the target only beyond the limits of {joints}. Widen them, or move it.</source>
      <translation>{point} solo alcanza el objetivo fuera de los límites de {joints}. Amplíelos, o mueva el objetivo.</translation>
    </message>
    <message>
      <source>{point} seems to reach the target only if a loop is put together another way.</source>
      <translation>Parece que {point} solo alcanza el objetivo si un lazo se monta de otra manera.</translation>
    </message>
    <message>
      <source>{point}₀, ρ = {radius} mm</source>
      <translation>{point}₀, ρ = {radius} mm</translation>
    </message>
    <message>
      <source>{program} cannot be started: {cause}.</source>
      <translation>No se puede iniciar {program}: {cause}.</translation>
    </message>
    <message>
      <source>{reason} The default input is driven instead.</source>
      <translation>{reason} En su lugar se acciona la entrada predeterminada.</translation>
    </message>
    <message>
      <source>{requirement} ({names})</source>
      <translation>{requirement} ({names})</translation>
    </message>
    <message>
      <source>{start} to {end}</source>
      <translation>De {start} a {end}</translation>
    </message>
    <message>
      <source>{study} is in the document.</source>
      <translation>{study} está en el documento.</translation>
    </message>
    <message>
      <source>{sum} = constant</source>
      <translation>{sum} = constante</translation>
    </message>
    <message>
      <source>{text!r} is not a value like {example}.</source>
      <translation>{text!r} no es un valor como {example}.</translation>
    </message>
    <message>
      <source>{title}, in mm and degrees. Each starred value is its joint's value plus the offset.</source>
      <translation>{title}, en mm y grados. Cada valor con asterisco es el valor de su articulación más el desfase.</translation>
    </message>
    <message>
      <source>± for all angles (0.1)</source>
      <translation>± para todos los ángulos (0.1)</translation>
    </message>
    <message>
      <source>± for all lengths (0.1), or DIMENSION=±, or BODY=± for all its lengths</source>
      <translation>± para todas las longitudes (0.1), o DIMENSION=±, o BODY=± para todas sus longitudes</translation>
    </message>
    <message>
      <source>ρ = {radius} mm</source>
      <translation>ρ = {radius} mm</translation>
    </message>
  </context>
  <context>
    <name>Workbench</name>
    <message>
      <source>Examples</source>
      <translation>Ejemplos</translation>
    </message>
    <message>
      <source>Kinematics</source>
      <translation>Cinemática</translation>
    </message>
  </context>
  <context>
    <name>QObject</name>
    <message>
      <source>Kinematics</source>
      <translation>Cinemática</translation>
    </message>
  </context>
</TS>
