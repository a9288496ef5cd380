<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
  <context>
    <name>Soldner</name>
    <message>
      <source>For a local system, define a custom CRS such as: {definition}</source>
      <translation>Für ein örtliches System definieren Sie ein eigenes KBS, etwa: {definition}</translation>
    </message>
    <message>
      <source>Known grids that cover the data: {names}.</source>
      <translation>Bekannte Gitter, die die Daten abdecken: {names}.</translation>
    </message>
    <message>
      <source>QGIS could not save the CRS. Check that its profile is writable.</source>
      <translation>QGIS konnte das KBS nicht speichern. Prüfen Sie, ob das Profil beschreibbar ist.</translation>
    </message>
    <message>
      <source>Show the distortion over the map</source>
      <translation>Verzerrung über der Karte anzeigen</translation>
    </message>
    <message>
      <source>Soldner panel</source>
      <translation>Soldner-Bedienfeld</translation>
    </message>
    <message>
      <source>Open sample project</source>
      <translation>Beispielprojekt öffnen</translation>
    </message>
    <message>
      <source>Pick points</source>
      <translation>Punkte wählen</translation>
    </message>
    <message>
      <source>Click a start and an end on the map. Esc or a right-click cancels.</source>
      <translation>Anfangs- und Endpunkt in der Karte anklicken. Esc oder Rechtsklick bricht ab.</translation>
    </message>
    <message>
      <source>Distortion</source>
      <translation>Verzerrung</translation>
    </message>
    <message>
      <source>Pairs</source>
      <translation>Punktpaare</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Optionen</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Von</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Nach</translation>
    </message>
    <message>
      <source>Soldner pairs</source>
      <translation>Soldner-Punktpaare</translation>
    </message>
    <message>
      <source>The pairs in this project are damaged, or from a newer Soldner. Update the plugin. They stay in the project until you pick new ones.</source>
      <translation>Die Punktpaare in diesem Projekt sind beschädigt oder stammen aus einem neueren Soldner. Aktualisieren Sie die Erweiterung. Sie bleiben im Projekt, bis Sie neue wählen.</translation>
    </message>
    <message>
      <source>Single pairs</source>
      <translation>Einzelne Paare</translation>
    </message>
    <message>
      <source>From one station</source>
      <translation>Vom Standpunkt</translation>
    </message>
    <message>
      <source>Chain</source>
      <translation>Zug</translation>
    </message>
    <message>
      <source>Where the next pair starts: anew, at the same station, or at the last end</source>
      <translation>Wo das nächste Paar beginnt: neu, am selben Standpunkt oder am letzten Endpunkt</translation>
    </message>
    <message>
      <source>Selection</source>
      <translation>Auswahl</translation>
    </message>
    <message>
      <source>Use the two selected points</source>
      <translation>Die beiden gewählten Punkte verwenden</translation>
    </message>
    <message>
      <source>Type…</source>
      <translation>Eingeben…</translation>
    </message>
    <message>
      <source>Type or paste y and x</source>
      <translation>y und x eingeben oder einfügen</translation>
    </message>
    <message>
      <source>Sheet…</source>
      <translation>Rechenblatt…</translation>
    </message>
    <message>
      <source>The computation, term by term</source>
      <translation>Die Berechnung, Glied für Glied</translation>
    </message>
    <message>
      <source>Swap the ends</source>
      <translation>Anfang und Ende vertauschen</translation>
    </message>
    <message>
      <source>Zoom to the chosen pairs</source>
      <translation>Auf die gewählten Paare zoomen</translation>
    </message>
    <message>
      <source>Copy the chosen pairs for a spreadsheet</source>
      <translation>Gewählte Paare für eine Tabellenkalkulation kopieren</translation>
    </message>
    <message>
      <source>Save all pairs as a line layer</source>
      <translation>Alle Paare als Linienlayer speichern</translation>
    </message>
    <message>
      <source>Delete the chosen pairs</source>
      <translation>Gewählte Paare löschen</translation>
    </message>
    <message>
      <source>Select exactly two points first. Selected now: {count}.</source>
      <translation>Wählen Sie zuerst genau zwei Punkte. Derzeit gewählt: {count}.</translation>
    </message>
    <message>
      <source>The pairs are a scratch layer. Right-click it to make it permanent.</source>
      <translation>Die Paare liegen in einem Temporärlayer. Mit einem Rechtsklick machen Sie ihn dauerhaft.</translation>
    </message>
    <message>
      <source>Click the start</source>
      <translation>Anfangspunkt anklicken</translation>
    </message>
    <message>
      <source>From {name}: click the end</source>
      <translation>Von {name}: Endpunkt anklicken</translation>
    </message>
    <message>
      <source>Pick two points on the map.</source>
      <translation>Zwei Punkte in der Karte wählen.</translation>
    </message>
    <message>
      <source>This pair is outside the system's domain.</source>
      <translation>Dieses Paar liegt außerhalb des Rechenbereichs.</translation>
    </message>
    <message>
      <source>This pair is far outside the grid's area of use.</source>
      <translation>Dieses Paar liegt weit außerhalb des Geltungsbereichs des Gitters.</translation>
    </message>
    <message>
      <source>Gaussian mean radius</source>
      <translation>Gaußscher Radius</translation>
    </message>
    <message>
      <source>The series' r, in metres</source>
      <translation>Das r der Reihen, in Metern</translation>
    </message>
    <message>
      <source>Angles</source>
      <translation>Winkel</translation>
    </message>
    <message>
      <source>Lengths</source>
      <translation>Längen</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Verfahren</translation>
    </message>
    <message>
      <source>Radius (m)</source>
      <translation>Radius (m)</translation>
    </message>
    <message>
      <source>The exact method is good to 0.1 mm and 0.001″. The radius is for the series and the computation sheet; Jordan's example takes 6 380 357.30 m.</source>
      <translation>Das strenge Verfahren ist auf 0.1 mm und 0.001″ genau. Der Radius gilt für die Reihen und das Rechenblatt; Jordans Beispiel rechnet mit 6 380 357.30 m.</translation>
    </message>
    <message>
      <source>“{text}” is no radius. Type metres, or choose from the list.</source>
      <translation>„{text}“ ist kein Radius. Geben Sie Meter ein oder wählen Sie aus der Liste.</translation>
    </message>
    <message>
      <source>Computation sheet: {start} to {end}</source>
      <translation>Rechenblatt: {start} nach {end}</translation>
    </message>
    <message>
      <source>After Jordan, Handbuch der Vermessungskunde (1896), §48, with r = {r} m. Directions are clockwise from grid north (+x).</source>
      <translation>Nach Jordan, Handbuch der Vermessungskunde (1896), §48, mit r = {r} m. Richtungswinkel zählen rechtsläufig von Gitternord (+x).</translation>
    </message>
    <message>
      <source>Given, from the true origin, east and north positive</source>
      <translation>Gegeben, vom wahren Nullpunkt, nach Osten und Norden positiv</translation>
    </message>
    <message>
      <source>Distance and direction</source>
      <translation>Strecke und Richtungswinkel</translation>
    </message>
    <message>
      <source>Check: the ordinate convergence</source>
      <translation>Probe: die Ordinatenkonvergenz</translation>
    </message>
    <message>
      <source>(11), in the seventh decimal</source>
      <translation>(11), in der siebten Stelle</translation>
    </message>
    <message>
      <source>Check: the distance alone</source>
      <translation>Probe: die Strecke allein</translation>
    </message>
    <message>
      <source>Check: the direction alone</source>
      <translation>Probe: der Richtungswinkel allein</translation>
    </message>
    <message>
      <source>The six values of s agree within {length}, and those of α and β within {angle}.</source>
      <translation>Die sechs Werte von s stimmen auf {length} überein, die von α und β auf {angle}.</translation>
    </message>
    <message>
      <source>Series</source>
      <translation>Reihen</translation>
    </message>
    <message>
      <source>Exact</source>
      <translation>Streng</translation>
    </message>
    <message>
      <source>Series − exact</source>
      <translation>Reihen − streng</translation>
    </message>
    <message>
      <source>The series against the exact result</source>
      <translation>Die Reihen im Vergleich zum strengen Ergebnis</translation>
    </message>
    <message>
      <source>it came out incomplete</source>
      <translation>die Datei wurde unvollständig geschrieben</translation>
    </message>
    <message>
      <source>Computation sheet</source>
      <translation>Rechenblatt</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Kopieren</translation>
    </message>
    <message>
      <source>Save as HTML…</source>
      <translation>Als HTML speichern…</translation>
    </message>
    <message>
      <source>Save as PDF…</source>
      <translation>Als PDF speichern…</translation>
    </message>
    <message>
      <source>Choose a Soldner system first, at the top of the Soldner panel.</source>
      <translation>Wählen Sie zuerst oben im Soldner-Bedienfeld ein Soldner-System.</translation>
    </message>
    <message>
      <source>{name} is outside the domain of {system}. Check its coordinates and its CRS, or choose another system.</source>
      <translation>{name} liegt außerhalb des Rechenbereichs von {system}. Prüfen Sie Koordinaten und KBS oder wählen Sie ein anderes System.</translation>
    </message>
    <message>
      <source>System</source>
      <translation>System</translation>
    </message>
    <message>
      <source>Choose the Soldner system</source>
      <translation>Das Soldner-System wählen</translation>
    </message>
    <message>
      <source>Choose a CRS…</source>
      <translation>KBS wählen…</translation>
    </message>
    <message>
      <source>Any Cassini-Soldner CRS that QGIS knows</source>
      <translation>Jedes Cassini-Soldner-KBS, das QGIS kennt</translation>
    </message>
    <message>
      <source>Centre a system here</source>
      <translation>Hier ein System anlegen</translation>
    </message>
    <message>
      <source>A new system on WGS 84, with its origin in the middle of the map</source>
      <translation>Ein neues System auf WGS 84 mit dem Nullpunkt in der Kartenmitte</translation>
    </message>
    <message>
      <source>Twelve stations in Baden, from Jordan's handbook</source>
      <translation>Zwölf Punkte in Baden, aus Jordans Handbuch</translation>
    </message>
    <message>
      <source>No Soldner system yet</source>
      <translation>Noch kein Soldner-System</translation>
    </message>
    <message>
      <source>Neither the project nor a layer is in a Cassini-Soldner CRS. Choose one:</source>
      <translation>Weder das Projekt noch ein Layer hat ein Cassini-Soldner-KBS. Wählen Sie eines:</translation>
    </message>
    <message>
      <source>This grid covers the middle of the map</source>
      <translation>Dieses Gitter deckt die Kartenmitte ab</translation>
    </message>
    <message>
      <source>Follow the active layer or the project</source>
      <translation>Dem aktiven Layer oder dem Projekt folgen</translation>
    </message>
    <message>
      <source>Historic systems</source>
      <translation>Historische Systeme</translation>
    </message>
    <message>
      <source>Origins not checked against a primary source</source>
      <translation>Nullpunkte nicht an einer Primärquelle geprüft</translation>
    </message>
    <message>
      <source>Add this system to QGIS's user CRSs</source>
      <translation>Dieses System zu den Benutzer-KBS hinzufügen</translation>
    </message>
    <message>
      <source>Choose a Cassini-Soldner CRS</source>
      <translation>Cassini-Soldner-KBS wählen</translation>
    </message>
    <message>
      <source>The middle of the map is nowhere on Earth. Set the project's CRS, and pan to your area.</source>
      <translation>Die Kartenmitte liegt nicht auf der Erde. Setzen Sie das Projekt-KBS und verschieben Sie die Karte auf Ihr Gebiet.</translation>
    </message>
    <message>
      <source>The system is among QGIS's user-defined CRSs.</source>
      <translation>Das System steht unter den benutzerdefinierten KBS von QGIS.</translation>
    </message>
    <message>
      <source>Type a pair</source>
      <translation>Punktpaar eingeben</translation>
    </message>
    <message>
      <source>Name (optional)</source>
      <translation>Name (optional)</translation>
    </message>
    <message>
      <source>y (easting)</source>
      <translation>y (Rechtswert)</translation>
    </message>
    <message>
      <source>y (westing)</source>
      <translation>y (nach Westen)</translation>
    </message>
    <message>
      <source>x (northing)</source>
      <translation>x (Hochwert)</translation>
    </message>
    <message>
      <source>x (southing)</source>
      <translation>x (nach Süden)</translation>
    </message>
    <message>
      <source>Coordinates of {system}; unit: {unit}. A decimal comma is fine. You can paste one or two whole lines, such as “Feldberg; -34075,071; -179239,479”.</source>
      <translation>Koordinaten in {system}; Einheit: {unit}. Ein Dezimalkomma ist erlaubt. Sie können ein oder zwei ganze Zeilen einfügen, etwa „Feldberg; -34075,071; -179239,479“.</translation>
    </message>
    <message>
      <source>{where} is “{text}”. Type a number, such as -34075.071.</source>
      <translation>{where} ist „{text}“. Geben Sie eine Zahl ein, etwa -34075,071.</translation>
    </message>
    <message>
      <source>The start: a point in the layer's CRS.</source>
      <translation>Der Anfang: ein Punkt im KBS des Layers.</translation>
    </message>
    <message>
      <source>The end: a point in the layer's CRS.</source>
      <translation>Das Ende: ein Punkt im KBS des Layers.</translation>
    </message>
    <message>
      <source>A point in the layer's CRS.</source>
      <translation>Ein Punkt im KBS des Layers.</translation>
    </message>
    <message>
      <source>The grid direction α in degrees. By default 0, where v is greatest.</source>
      <translation>Der Richtungswinkel α in Grad. Vorgabe ist 0, wo v am größten ist.</translation>
    </message>
    <message>
      <source>The Soldner system, such as 'EPSG:3068'. By default the layer's CRS if that is Cassini-Soldner, else the project's.</source>
      <translation>Das Soldner-System, etwa 'EPSG:3068'. Vorgabe ist das KBS des Layers, falls es Cassini-Soldner ist, sonst das des Projekts.</translation>
    </message>
    <message>
      <source>An angle in degrees.</source>
      <translation>Ein Winkel in Grad.</translation>
    </message>
    <message>
      <source>Of the seconds, from 0 to 9. By default 3.</source>
      <translation>Nachkommastellen der Sekunden, von 0 bis 9. Vorgabe ist 3.</translation>
    </message>
    <message>
      <source>decimals must be a whole number from 0 to 9.</source>
      <translation>decimals muss eine ganze Zahl von 0 bis 9 sein.</translation>
    </message>
    <message>
      <source>Scale v at a point: map length over ground length of a short line in a direction.</source>
      <translation>Verzerrungsverhältnis v in einem Punkt: Kartenlänge durch wahre Länge einer kurzen Linie in einer Richtung.</translation>
    </message>
    <message>
      <source>An angle as text in degrees, minutes and seconds.</source>
      <translation>Ein Winkel als Text in Grad, Minuten und Sekunden.</translation>
    </message>
    <message>
      <source>The result is NULL if an argument is, or if the value does not exist.</source>
      <translation>Das Ergebnis ist NULL, wenn ein Argument NULL ist oder der Wert nicht existiert.</translation>
    </message>
    <message>
      <source>Syntax</source>
      <translation>Syntax</translation>
    </message>
    <message>
      <source>Arguments</source>
      <translation>Argumente</translation>
    </message>
    <message>
      <source>Example, on a layer in EPSG:3068</source>
      <translation>Beispiel für einen Layer in EPSG:3068</translation>
    </message>
    <message>
      <source>“{text}” is not a number.</source>
      <translation>„{text}“ ist keine Zahl.</translation>
    </message>
    <message>
      <source>A point geometry is needed, such as $geometry or make_point(…).</source>
      <translation>Eine Punktgeometrie wird benötigt, etwa $geometry oder make_point(…).</translation>
    </message>
    <message>
      <source>The geometry is not a point. Use its centroid or one of its vertices.</source>
      <translation>Die Geometrie ist kein Punkt. Verwenden Sie ihren Schwerpunkt oder einen ihrer Stützpunkte.</translation>
    </message>
    <message>
      <source>The geometry is a multipoint of {count} parts. Run “Multipart to singleparts”.</source>
      <translation>Die Geometrie ist ein Multipunkt mit {count} Teilen. Führen Sie „Mehr- zu einteilig“ aus.</translation>
    </message>
    <message>
      <source>Feature {id}:</source>
      <translation>Objekt {id}:</translation>
    </message>
    <message>
      <source>Cannot write {path}: {cause}. Check that the folder exists and is writable, that the disk has room, and that no other program has the file open.</source>
      <translation>{path} kann nicht geschrieben werden: {cause}. Prüfen Sie, ob der Ordner existiert und beschreibbar ist, ob der Datenträger Platz hat und ob ein anderes Programm die Datei geöffnet hat.</translation>
    </message>
    <message>
      <source>the disk is full</source>
      <translation>der Datenträger ist voll</translation>
    </message>
    <message>
      <source>it is not a regular file</source>
      <translation>es ist keine gewöhnliche Datei</translation>
    </message>
    <message>
      <source>The system is on a sphere and the data is not. It keeps its latitudes, so ground distances change by up to several tenths of a percent. Choose a system on an ellipsoid to avoid that.</source>
      <translation>Das System liegt auf einer Kugel, die Daten nicht. Sie behalten ihre Breiten, so dass sich Strecken um bis zu einige Zehntelprozent ändern. Ein System auf einem Ellipsoid vermeidet das.</translation>
    </message>
    <message>
      <source>Origin: {latitude}, {longitude}</source>
      <translation>Nullpunkt: {latitude}, {longitude}</translation>
    </message>
    <message>
      <source>S</source>
      <translation>S</translation>
    </message>
    <message>
      <source>N</source>
      <translation>N</translation>
    </message>
    <message>
      <source>W</source>
      <translation>W</translation>
    </message>
    <message>
      <source>E</source>
      <translation>O</translation>
    </message>
    <message>
      <source>sphere of radius {radius} m</source>
      <translation>Kugel mit dem Radius {radius} m</translation>
    </message>
    <message>
      <source>Ellipsoid: {name}</source>
      <translation>Ellipsoid: {name}</translation>
    </message>
    <message>
      <source>{name} is a variant of Cassini-Soldner that Soldner cannot read. Define the system with only an ellipsoid, an origin, a false origin and a unit.</source>
      <translation>{name} ist eine Abart von Cassini-Soldner, die Soldner nicht lesen kann. Definieren Sie das System nur mit Ellipsoid, Nullpunkt, Zuschlägen und Einheit.</translation>
    </message>
    <message>
      <source>grid unit</source>
      <translation>Gittereinheit</translation>
    </message>
    <message>
      <source>There is no encoding “{name}”. Name one such as utf-8 or cp1250.</source>
      <translation>Die Kodierung „{name}“ gibt es nicht. Nennen Sie etwa utf-8 oder cp1250.</translation>
    </message>
    <message>
      <source>The file is not in {name}. Name its encoding (ENCODING), or save it as UTF-8.</source>
      <translation>Die Datei ist nicht in {name} kodiert. Nennen Sie ihre Kodierung (ENCODING) oder speichern Sie sie als UTF-8.</translation>
    </message>
    <message>
      <source>The file is UTF-8, but line {line} is not. Correct it.</source>
      <translation>Die Datei ist UTF-8, Zeile {line} aber nicht. Berichtigen Sie sie.</translation>
    </message>
    <message>
      <source>This is not a text file. Save the list as CSV or text.</source>
      <translation>Dies ist keine Textdatei. Speichern Sie das Verzeichnis als CSV oder Text.</translation>
    </message>
    <message>
      <source>Line {line}: {problem}</source>
      <translation>Zeile {line}: {problem}</translation>
    </message>
    <message>
      <source>Rows that cannot be read: {count}. Correct or remove them.</source>
      <translation>Unlesbare Zeilen: {count}. Berichtigen oder entfernen Sie sie.</translation>
    </message>
    <message>
      <source>The file holds no points. Each row needs a name, y and x.</source>
      <translation>Die Datei enthält keine Punkte. Jede Zeile braucht einen Namen, y und x.</translation>
    </message>
    <message>
      <source>Line {line} has several columns for one axis. Rename the others, or choose the order of the columns (COLUMNS).</source>
      <translation>Zeile {line} hat mehrere Spalten für eine Achse. Benennen Sie die übrigen um oder wählen Sie die Spaltenfolge (COLUMNS).</translation>
    </message>
    <message>
      <source>No header says which column is y (east) and which is x (north). Choose the order of the columns (COLUMNS): 1 for name, y, x, or 2 for name, x, y.</source>
      <translation>Keine Kopfzeile sagt, welche Spalte y (Rechtswert) und welche x (Hochwert) ist. Wählen Sie die Spaltenfolge (COLUMNS): 1 für Name, y, x oder 2 für Name, x, y.</translation>
    </message>
    <message>
      <source>“{text}” can be split in several ways. Separate its cells with tabs.</source>
      <translation>„{text}“ lässt sich auf mehrere Arten aufteilen. Trennen Sie die Zellen mit Tabulatoren.</translation>
    </message>
    <message>
      <source>“{text}” has too many cells. Is the decimal mark also the separator?</source>
      <translation>„{text}“ hat zu viele Zellen. Ist das Dezimalzeichen zugleich das Trennzeichen?</translation>
    </message>
    <message>
      <source>“{text}” does not have a number for both y and x.</source>
      <translation>„{text}“ hat nicht für y und x je eine Zahl.</translation>
    </message>
    <message>
      <source>“{text}” is not a number with the decimal mark “{mark}”.</source>
      <translation>„{text}“ ist keine Zahl mit dem Dezimalzeichen „{mark}“.</translation>
    </message>
    <message>
      <source>Line {line}: “{text}” may have decimals or thousands, and no number in the file tells which. Choose the decimal mark (DECIMAL_MARK).</source>
      <translation>Zeile {line}: „{text}“ kann Dezimalstellen oder Tausender haben, und keine Zahl der Datei entscheidet das. Wählen Sie das Dezimalzeichen (DECIMAL_MARK).</translation>
    </message>
    <message>
      <source>Line {line} opens a quote that is not closed. Correct it.</source>
      <translation>Zeile {line} öffnet ein Anführungszeichen, das nicht geschlossen wird. Berichtigen Sie sie.</translation>
    </message>
    <message>
      <source>Scale v</source>
      <translation>Maßstab v</translation>
    </message>
    <message>
      <source>Stretch v−1</source>
      <translation>Dehnung v−1</translation>
    </message>
    <message>
      <source>Greatest angular distortion</source>
      <translation>Größte Winkelverzerrung</translation>
    </message>
    <message>
      <source>Meridian convergence γ</source>
      <translation>Meridiankonvergenz γ</translation>
    </message>
    <message>
      <source>The extent is outside the system's domain (5000 km from its meridian). Check the extent's CRS, and the system.</source>
      <translation>Die Ausdehnung liegt außerhalb des Rechenbereichs (5000 km vom Hauptmeridian). Prüfen Sie ihr KBS und das System.</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Abgebrochen.</translation>
    </message>
    <message>
      <source>Saved as {path}</source>
      <translation>Gespeichert als {path}</translation>
    </message>
    <message>
      <source>The overlay in this project is damaged, or from a newer Soldner. Update the plugin, or switch the overlay off and on.</source>
      <translation>Die Verzerrungsebene in diesem Projekt ist beschädigt oder stammt aus einem neueren Soldner. Aktualisieren Sie die Erweiterung oder schalten Sie die Ebene aus und wieder ein.</translation>
    </message>
    <message>
      <source>{value} everywhere</source>
      <translation>überall {value}</translation>
    </message>
    <message>
      <source>What the colours show</source>
      <translation>Was die Farben zeigen</translation>
    </message>
    <message>
      <source>Clockwise from grid north. 0° is the worst; 90° has no stretch.</source>
      <translation>Rechtsläufig von Gitternord. Bei 0° ist die Dehnung am größten, bei 90° gibt es keine.</translation>
    </message>
    <message>
      <source>Grid direction α</source>
      <translation>Richtungswinkel α</translation>
    </message>
    <message>
      <source>Along the current pair</source>
      <translation>Entlang des aktuellen Paares</translation>
    </message>
    <message>
      <source>Lock the colours</source>
      <translation>Farben festhalten</translation>
    </message>
    <message>
      <source>Keep this range, instead of stretching it to every view</source>
      <translation>Diesen Wertebereich behalten, statt ihn jedem Ausschnitt anzupassen</translation>
    </message>
    <message>
      <source>Keep as GeoTIFF…</source>
      <translation>Als GeoTIFF behalten…</translation>
    </message>
    <message>
      <source>Save the view's values</source>
      <translation>Die Werte des Ausschnitts speichern</translation>
    </message>
    <message>
      <source>Point at the map to read the value.</source>
      <translation>Auf die Karte zeigen, um abzulesen.</translation>
    </message>
    <message>
      <source>Press “Distortion” to lay it over the map.</source>
      <translation>„Verzerrung“ legt sie über die Karte.</translation>
    </message>
    <message>
      <source>Along y (90°) the grid is true to length: v is 1 everywhere.</source>
      <translation>Entlang y (90°) ist das Gitter längentreu: v ist überall 1.</translation>
    </message>
    <message>
      <source>Here: outside the system's domain</source>
      <translation>Hier: außerhalb des Rechenbereichs</translation>
    </message>
    <message>
      <source>Here: {value} ppm = {value} mm per km</source>
      <translation>Hier: {value} ppm = {value} mm je km</translation>
    </message>
    <message>
      <source>Here: {value}</source>
      <translation>Hier: {value}</translation>
    </message>
    <message>
      <source>Computations</source>
      <translation>Berechnungen</translation>
    </message>
    <message>
      <source>Lists and sheets</source>
      <translation>Verzeichnisse und Abrisse</translation>
    </message>
    <message>
      <source>geodesy,survey,cadastre</source>
      <translation>Geodäsie,Vermessung,Kataster</translation>
    </message>
    <message>
      <source>The extent has no area. Give one with a width and a height.</source>
      <translation>Die Ausdehnung hat keine Fläche. Geben Sie eine mit Breite und Höhe an.</translation>
    </message>
    <message>
      <source>{name} is {value}. Give a positive number, or leave it empty.</source>
      <translation>{name} ist {value}. Geben Sie eine positive Zahl an oder lassen Sie das Feld leer.</translation>
    </message>
    <message>
      <source>QGIS does not know the CRS “{crs}” of {name}. Correct it, or save it as a user CRS.</source>
      <translation>QGIS kennt das KBS „{crs}“ von {name} nicht. Berichtigen Sie es oder speichern Sie es als Benutzer-KBS.</translation>
    </message>
    <message>
      <source>Convergence and scale at points</source>
      <translation>Konvergenz und Verzerrung in Punkten</translation>
    </message>
    <message>
      <source>Adds Soldner coordinates, both convergences and the greatest scale to each point.</source>
      <translation>Ergänzt jeden Punkt um Soldner-Koordinaten, beide Konvergenzen und das größte Verzerrungsverhältnis.</translation>
    </message>
    <message>
      <source>The meridian convergence belongs to the point; in the northern hemisphere it is positive east of the central meridian. The ordinate convergence belongs to the line from the reference point, by default the system's origin.</source>
      <translation>Die Meridiankonvergenz gehört zum Punkt; auf der Nordhalbkugel ist sie östlich des Hauptmeridians positiv. Die Ordinatenkonvergenz gehört zur Linie vom Bezugspunkt, als Vorgabe vom Nullpunkt des Systems.</translation>
    </message>
    <message>
      <source>Features that cannot be computed keep their row, with empty values.</source>
      <translation>Objekte, die sich nicht berechnen lassen, behalten ihre Zeile mit leeren Werten.</translation>
    </message>
    <message>
      <source>Reference point</source>
      <translation>Bezugspunkt</translation>
    </message>
    <message>
      <source>Points with convergence</source>
      <translation>Punkte mit Konvergenz</translation>
    </message>
    <message>
      <source>The output would overwrite the input {path}. Choose another.</source>
      <translation>Die Ausgabe würde die Eingabe {path} überschreiben. Wählen Sie eine andere.</translation>
    </message>
    <message>
      <source>Nothing was written.</source>
      <translation>Es wurde nichts geschrieben.</translation>
    </message>
    <message>
      <source>New points by direction and distance (direct problem)</source>
      <translation>Polares Anhängen (erste Hauptaufgabe)</translation>
    </message>
    <message>
      <source>Gives the point that lies in a grid direction and at a ground distance from each.</source>
      <translation>Liefert zu jedem Punkt den Neupunkt mit gegebenem Richtungswinkel und gegebener Strecke.</translation>
    </message>
    <message>
      <source>The direction and the distance may come from fields or expressions: use the buttons beside them, or write field:NAME or expression:TEXT under qgis_process.</source>
      <translation>Richtungswinkel und Strecke können aus Feldern oder Ausdrücken kommen: über die Knöpfe daneben, unter qgis_process als field:NAME oder expression:TEXT.</translation>
    </message>
    <message>
      <source>Ground distance s</source>
      <translation>Wahre Strecke s</translation>
    </message>
    <message>
      <source>In the length unit.</source>
      <translation>In der Längeneinheit.</translation>
    </message>
    <message>
      <source>New points</source>
      <translation>Neupunkte</translation>
    </message>
    <message>
      <source>“{text}” is not a distance. Give a number that is not negative.</source>
      <translation>„{text}“ ist keine Strecke. Geben Sie eine Zahl an, die nicht negativ ist.</translation>
    </message>
    <message>
      <source>Tolerance lines</source>
      <translation>Toleranzlinien</translation>
    </message>
    <message>
      <source>Draws the lines beyond which the grid exceeds a tolerance, such as 50 mm per km.</source>
      <translation>Zeichnet die Linien, jenseits derer das Gitter eine Toleranz überschreitet, etwa 50 mm je km.</translation>
    </message>
    <message>
      <source>Each level has a line on either side of the central meridian. Between the two, no distance in any direction is stretched by more. The lines are in the system's CRS.</source>
      <translation>Jede Stufe hat beiderseits des Hauptmeridians eine Linie. Zwischen beiden wird keine Strecke in irgendeiner Richtung stärker gedehnt. Die Linien liegen im KBS des Systems.</translation>
    </message>
    <message>
      <source>Levels in ppm (mm per km)</source>
      <translation>Stufen in ppm (mm je km)</translation>
    </message>
    <message>
      <source>Such as 10,20,50,100. If empty: round levels that suit the extent.</source>
      <translation>Etwa 10,20,50,100. Wenn leer: runde Stufen passend zur Ausdehnung.</translation>
    </message>
    <message>
      <source>Within the extent the stretch runs from {low} to {high} ppm. Levels without a line: {levels}</source>
      <translation>In der Ausdehnung reicht die Dehnung von {low} bis {high} ppm. Stufen ohne Linie: {levels}</translation>
    </message>
    <message>
      <source>Cannot read the levels “{text}”. Give up to 1000 numbers, none negative, like 10,20,50,100.</source>
      <translation>Die Stufen „{text}“ sind nicht lesbar. Geben Sie bis zu 1000 nicht negative Zahlen an, etwa 10,20,50,100.</translation>
    </message>
    <message>
      <source>Distortion raster</source>
      <translation>Verzerrungsraster</translation>
    </message>
    <message>
      <source>Makes a raster of how much the grid stretches the ground.</source>
      <translation>Erzeugt ein Raster, das zeigt, wie stark das Gitter die Erdoberfläche dehnt.</translation>
    </message>
    <message>
      <source>v is map length over ground length for a short line in the grid direction α. It is greatest at 0° (along x) and 1 at 90° (along y). 1 ppm is 1 mm per km. The angular distortion and the meridian convergence do not depend on α.</source>
      <translation>v ist Kartenlänge durch wahre Länge einer kurzen Linie mit dem Richtungswinkel α. Es ist bei 0° (entlang x) am größten und bei 90° (entlang y) gleich 1. 1 ppm ist 1 mm je km. Winkelverzerrung und Meridiankonvergenz hängen nicht von α ab.</translation>
    </message>
    <message>
      <source>The result is a Float64 GeoTIFF of at most 500 million pixels, valued at their centres. Beyond 5000 km from the central meridian it has no data.</source>
      <translation>Das Ergebnis ist ein Float64-GeoTIFF mit höchstens 500 Millionen Pixeln, berechnet in den Pixelmitten. Weiter als 5000 km vom Hauptmeridian hat es keine Daten.</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Größe</translation>
    </message>
    <message>
      <source>CRS of the raster</source>
      <translation>KBS des Rasters</translation>
    </message>
    <message>
      <source>If empty: the Soldner system.</source>
      <translation>Wenn leer: das Soldner-System.</translation>
    </message>
    <message>
      <source>Pixel size</source>
      <translation>Pixelgröße</translation>
    </message>
    <message>
      <source>In the units of the raster's CRS. If empty: 2000 pixels on the longer side.</source>
      <translation>In den Einheiten des Raster-KBS. Wenn leer: 2000 Pixel auf der längeren Seite.</translation>
    </message>
    <message>
      <source>QGIS cannot read the raster's CRS. Correct it, or leave it empty.</source>
      <translation>QGIS kann das KBS des Rasters nicht lesen. Berichtigen Sie es oder lassen Sie es leer.</translation>
    </message>
    <message>
      <source>The result is a GeoTIFF. Give it a name that ends in .tif.</source>
      <translation>Das Ergebnis ist ein GeoTIFF. Geben Sie ihm einen Namen, der auf .tif endet.</translation>
    </message>
    <message>
      <source>A pixel size of {pixel} makes too large a raster: the limit is {limit} pixels, and a million on a side. A pixel size of {enough} would do.</source>
      <translation>Die Pixelgröße {pixel} ergibt ein zu großes Raster: Die Grenze liegt bei {limit} Pixeln und einer Million je Seite. Die Pixelgröße {enough} würde genügen.</translation>
    </message>
    <message>
      <source>Import coordinate list</source>
      <translation>Koordinatenverzeichnis einlesen</translation>
    </message>
    <message>
      <source>Makes points from a list of names and Soldner coordinates in a text file.</source>
      <translation>Erzeugt Punkte aus einer Textdatei mit Namen und Soldner-Koordinaten.</translation>
    </message>
    <message>
      <source>It finds the encoding, the separator and the number format, and passes over titles and empty rows. Names stay as typed. If something is ambiguous, or a row is bad, it stops and names the line.</source>
      <translation>Kodierung, Trennzeichen und Zahlenformat werden erkannt, Überschriften und Leerzeilen übergangen. Namen bleiben, wie sie geschrieben sind. Ist etwas mehrdeutig oder eine Zeile fehlerhaft, bricht das Einlesen ab und nennt die Zeile.</translation>
    </message>
    <message>
      <source>As in surveying, y (Rechtswert, East) is the easting and x (Hochwert, North) the northing. Lists from a GIS have it the other way round: choose “Name, y, x” for those. The values are the system's own, in its unit and axis directions.</source>
      <translation>Wie im Vermessungswesen ist y (Rechtswert, East) die Ostkoordinate und x (Hochwert, North) die Nordkoordinate. In Listen aus einem GIS ist es umgekehrt: Wählen Sie dafür „Name, y, x“. Die Werte sind die des Systems, in seiner Einheit und seinen Achsrichtungen.</translation>
    </message>
    <message>
      <source>From the header</source>
      <translation>Aus der Kopfzeile</translation>
    </message>
    <message>
      <source>Name, y, x</source>
      <translation>Name, y, x</translation>
    </message>
    <message>
      <source>Name, x, y</source>
      <translation>Name, x, y</translation>
    </message>
    <message>
      <source>From the numbers</source>
      <translation>Aus den Zahlen</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Punkt</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>Komma</translation>
    </message>
    <message>
      <source>Coordinate list</source>
      <translation>Koordinatenverzeichnis</translation>
    </message>
    <message>
      <source>Order of the columns</source>
      <translation>Spaltenfolge</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>Dezimalzeichen</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Kodierung</translation>
    </message>
    <message>
      <source>Such as utf-8 or cp1250. If empty: found from the file.</source>
      <translation>Etwa utf-8 oder cp1250. Wenn leer: aus der Datei erkannt.</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Punkte</translation>
    </message>
    <message>
      <source>The file is not UTF-8, and was read as {name}. If “{word}” looks wrong, name the encoding (ENCODING).</source>
      <translation>Die Datei ist nicht UTF-8 und wurde als {name} gelesen. Falls „{word}“ falsch aussieht, nennen Sie die Kodierung (ENCODING).</translation>
    </message>
    <message>
      <source>Points read: {count}</source>
      <translation>Eingelesene Punkte: {count}</translation>
    </message>
    <message>
      <source>Cannot read {path}: {cause}. Check the path.</source>
      <translation>{path} kann nicht gelesen werden: {cause}. Prüfen Sie den Pfad.</translation>
    </message>
    <message>
      <source>The file is larger than {limit} MB. Split it.</source>
      <translation>Die Datei ist größer als {limit} MB. Teilen Sie sie auf.</translation>
    </message>
    <message>
      <source>tab</source>
      <translation>Tabulator</translation>
    </message>
    <message>
      <source>spaces</source>
      <translation>Leerzeichen</translation>
    </message>
    <message>
      <source>Columns: name {name}, y (east-west) {y}, x (north-south) {x}. Separator: {separator}. Decimal mark: “{mark}”.</source>
      <translation>Spalten: Name {name}, y (Ost-West) {y}, x (Nord-Süd) {x}. Trennzeichen: {separator}. Dezimalzeichen: „{mark}“.</translation>
    </message>
    <message>
      <source>The header has y and x the other way round. The order you chose was used.</source>
      <translation>In der Kopfzeile stehen y und x umgekehrt. Verwendet wurde die gewählte Spaltenfolge.</translation>
    </message>
    <message>
      <source>Lines that are no points were passed over: {lines}</source>
      <translation>Zeilen, die keine Punkte sind, wurden übergangen: {lines}</translation>
    </message>
    <message>
      <source>Tissot's indicatrices</source>
      <translation>Tissotsche Indikatrizen</translation>
    </message>
    <message>
      <source>Draws what circles on the ground become on the map, exaggerated enough to see.</source>
      <translation>Zeichnet, was in der Karte aus Kreisen auf der Erde wird, sichtbar überhöht.</translation>
    </message>
    <message>
      <source>Each ellipse keeps the circle's width along y. Along x it is 1 + exaggeration · (v_max − 1) times as long. The ellipses are in the system's CRS, and the log gives the spacing and the exaggeration.</source>
      <translation>Jede Ellipse behält entlang y die Breite des Kreises. Entlang x ist sie 1 + Überhöhung · (v_max − 1) mal so lang. Die Ellipsen liegen im KBS des Systems; das Protokoll nennt Abstand und Überhöhung.</translation>
    </message>
    <message>
      <source>Spacing</source>
      <translation>Abstand</translation>
    </message>
    <message>
      <source>In the length unit. If empty: about ten ellipses on the longer side.</source>
      <translation>In der Längeneinheit. Wenn leer: etwa zehn Ellipsen auf der längeren Seite.</translation>
    </message>
    <message>
      <source>Exaggeration</source>
      <translation>Überhöhung</translation>
    </message>
    <message>
      <source>1 is true to shape. If empty: as much as keeps the ellipses apart.</source>
      <translation>1 ist formtreu. Wenn leer: so viel, dass sich die Ellipsen nicht berühren.</translation>
    </message>
    <message>
      <source>Indicatrices</source>
      <translation>Indikatrizen</translation>
    </message>
    <message>
      <source>This makes more than {limit} ellipses. A spacing of {enough} would do.</source>
      <translation>Das ergibt mehr als {limit} Ellipsen. Der Abstand {enough} würde genügen.</translation>
    </message>
    <message>
      <source>Spacing: {spacing} {unit}. Exaggeration: {factor}</source>
      <translation>Abstand: {spacing} {unit}. Überhöhung: {factor}</translation>
    </message>
    <message>
      <source>Distances and directions (inverse problem)</source>
      <translation>Strecken und Richtungswinkel (zweite Hauptaufgabe)</translation>
    </message>
    <message>
      <source>Draws a line for each pair of points, with its distance and directions on the ground beside those taken from the coordinates.</source>
      <translation>Zeichnet für jedes Punktpaar eine Linie mit wahrer Strecke und Richtungswinkeln neben den ebenen Werten aus den Koordinaten.</translation>
    </message>
    <message>
      <source>“All” takes each pair once, or every point with every target. “Consecutive” joins each point to the next. “Nearest” goes by ground distance. “Linked” joins each point to the one whose ID stands in its link field. Without a target layer, the points are their own targets.</source>
      <translation>„Alle“ nimmt jedes Paar einmal oder jeden Punkt mit jedem Zielpunkt. „Fortlaufend“ verbindet jeden Punkt mit dem folgenden. „Nächste“ richtet sich nach der wahren Strecke. „Verknüpft“ verbindet jeden Punkt mit dem, dessen Kennung in seinem Verknüpfungsfeld steht. Ohne Ziellayer sind die Punkte ihre eigenen Ziele.</translation>
    </message>
    <message>
      <source>Points without a usable position are left out, and counted in the log.</source>
      <translation>Punkte ohne brauchbare Lage werden ausgelassen und im Protokoll gezählt.</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Alle</translation>
    </message>
    <message>
      <source>Consecutive</source>
      <translation>Fortlaufend</translation>
    </message>
    <message>
      <source>Nearest</source>
      <translation>Nächste</translation>
    </message>
    <message>
      <source>Linked</source>
      <translation>Verknüpft</translation>
    </message>
    <message>
      <source>Target points</source>
      <translation>Zielpunkte</translation>
    </message>
    <message>
      <source>Targets' name or ID field</source>
      <translation>Namens- oder Kennungsfeld der Zielpunkte</translation>
    </message>
    <message>
      <source>Pairing</source>
      <translation>Paarbildung</translation>
    </message>
    <message>
      <source>Consecutive: order by</source>
      <translation>Fortlaufend: ordnen nach</translation>
    </message>
    <message>
      <source>Nearest: how many</source>
      <translation>Nächste: Anzahl</translation>
    </message>
    <message>
      <source>Linked: field with the other point's ID</source>
      <translation>Verknüpft: Feld mit der Kennung des anderen Punktes</translation>
    </message>
    <message>
      <source>Refuse more pairs than</source>
      <translation>Höchstzahl der Paare</translation>
    </message>
    <message>
      <source>Lines</source>
      <translation>Linien</translation>
    </message>
    <message>
      <source>Pairs: {count}</source>
      <translation>Paare: {count}</translation>
    </message>
    <message>
      <source>There are no pairs. Check the selection, the pairing and the distance.</source>
      <translation>Es gibt keine Paare. Prüfen Sie Auswahl, Paarbildung und Strecke.</translation>
    </message>
    <message>
      <source>“{text}” is not an angle. Write it like 23.2275, 25.8 gon or 23°13′38.9″.</source>
      <translation>„{text}“ ist kein Winkel. Schreiben Sie etwa 23,2275 oder 25,8 gon oder 23°13′38,9″.</translation>
    </message>
    <message>
      <source>System: {name}</source>
      <translation>System: {name}</translation>
    </message>
    <message>
      <source>Method: {name}</source>
      <translation>Verfahren: {name}</translation>
    </message>
    <message>
      <source>The radius is not used: it belongs to the series method.</source>
      <translation>Der Radius wird nicht verwendet: Er gehört zum Verfahren der Reihen.</translation>
    </message>
    <message>
      <source>{name} ({point} in {crs}) is outside the system's domain. Check the order of its coordinates, and its CRS.</source>
      <translation>{name} ({point} in {crs}) liegt außerhalb des Rechenbereichs. Prüfen Sie die Reihenfolge der Koordinaten und das KBS.</translation>
    </message>
    <message>
      <source>{name} lies far outside the grid's area of use.</source>
      <translation>{name} liegt weit außerhalb des Geltungsbereichs des Gitters.</translation>
    </message>
    <message>
      <source>Features that could not be computed: {count}. They lack a geometry or a value, or lie outside the system's domain (5000 km from its meridian).</source>
      <translation>Nicht berechenbare Objekte: {count}. Ihnen fehlt eine Geometrie oder ein Wert, oder sie liegen außerhalb des Rechenbereichs (5000 km vom Hauptmeridian).</translation>
    </message>
    <message>
      <source>Points far outside the grid's area of use: {count}. Check for swapped coordinates or a wrong CRS.</source>
      <translation>Punkte weit außerhalb des Geltungsbereichs des Gitters: {count}. Prüfen Sie, ob Koordinaten vertauscht sind oder das KBS falsch ist.</translation>
    </message>
    <message>
      <source>Ground lengths and areas</source>
      <translation>Wahre Längen und Flächen</translation>
    </message>
    <message>
      <source>Adds to each line or polygon its length and area on the ground, beside the plane ones.</source>
      <translation>Ergänzt jede Linie und jedes Polygon um wahre Länge und Fläche neben den ebenen Werten.</translation>
    </message>
    <message>
      <source>Edges are geodesics between the vertices, and arcs are followed. Parts are added up and holes taken off. Heights are ignored. Always by the exact method.</source>
      <translation>Kanten sind geodätische Linien zwischen den Stützpunkten, Kreisbögen werden verfolgt. Teile werden addiert, Löcher abgezogen. Höhen bleiben außer Acht. Immer nach dem strengen Verfahren.</translation>
    </message>
    <message>
      <source>Lines or polygons</source>
      <translation>Linien oder Polygone</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>Gemessen</translation>
    </message>
    <message>
      <source>Points have no length or area. Choose lines or polygons.</source>
      <translation>Punkte haben weder Länge noch Fläche. Wählen Sie Linien oder Polygone.</translation>
    </message>
    <message>
      <source>Invalid polygons: {count}, the first being feature {id}. Where a ring crosses itself its area is wrong; run “Fix geometries”.</source>
      <translation>Ungültige Polygone: {count}, das erste ist Objekt {id}. Wo ein Ring sich selbst kreuzt, ist seine Fläche falsch; führen Sie „Geometrien reparieren“ aus.</translation>
    </message>
    <message>
      <source>a feature was refused</source>
      <translation>ein Objekt wurde abgewiesen</translation>
    </message>
    <message>
      <source>Building the spatial index…</source>
      <translation>Räumlicher Index wird erstellt…</translation>
    </message>
    <message>
      <source>A shapefile cannot hold this CRS. A GeoPackage can.</source>
      <translation>Ein Shapefile kann dieses KBS nicht speichern, ein GeoPackage schon.</translation>
    </message>
    <message>
      <source>Texts that a spreadsheet would run as formulas were given a leading apostrophe: {count}. Other formats than CSV keep them as they are.</source>
      <translation>Texte, die eine Tabellenkalkulation als Formel ausführen würde, haben einen Apostroph vorangestellt bekommen: {count}. Andere Formate als CSV lassen sie unverändert.</translation>
    </message>
    <message>
      <source>Features already appended to the output: {count}.</source>
      <translation>Bereits an die Ausgabe angehängte Objekte: {count}.</translation>
    </message>
    <message>
      <source>The output is incomplete; delete it.</source>
      <translation>Die Ausgabe ist unvollständig; löschen Sie sie.</translation>
    </message>
    <message>
      <source>The unfinished output was discarded.</source>
      <translation>Die unfertige Ausgabe wurde verworfen.</translation>
    </message>
    <message>
      <source>The target layer is not used: consecutive pairs are of the points.</source>
      <translation>Der Ziellayer wird nicht verwendet: Fortlaufende Paare entstehen aus den Punkten.</translation>
    </message>
    <message>
      <source>Linked pairs need the field with the other point's ID (LINK_FIELD).</source>
      <translation>Verknüpfte Paare brauchen das Feld mit der Kennung des anderen Punktes (LINK_FIELD).</translation>
    </message>
    <message>
      <source>This makes at least {count} pairs, and the limit is {limit}. Select fewer points, pair the nearest, set a greatest distance, or raise the limit (MAX_PAIRS).</source>
      <translation>Das ergibt mindestens {count} Paare, die Grenze liegt bei {limit}. Wählen Sie weniger Punkte, verbinden Sie die nächsten, setzen Sie eine größte Strecke oder erhöhen Sie die Grenze (MAX_PAIRS).</translation>
    </message>
    <message>
      <source>The values to order by are of mixed types. Convert them, as with to_real().</source>
      <translation>Die Werte, nach denen geordnet wird, haben verschiedene Typen. Wandeln Sie sie um, etwa mit to_real().</translation>
    </message>
    <message>
      <source>Several points have the ID “{name}”, so a link to it is ambiguous. Choose an ID field whose values are unique.</source>
      <translation>Mehrere Punkte haben die Kennung „{name}“, eine Verknüpfung ist daher mehrdeutig. Wählen Sie ein Kennungsfeld mit eindeutigen Werten.</translation>
    </message>
    <message>
      <source>Links that name no usable point: {count}, the first being “{name}”.</source>
      <translation>Verknüpfungen ohne brauchbaren Punkt: {count}, die erste ist „{name}“.</translation>
    </message>
    <message>
      <source>Name or ID field</source>
      <translation>Namens- oder Kennungsfeld</translation>
    </message>
    <message>
      <source>If empty, the feature id is used.</source>
      <translation>Wenn leer, wird die Objektkennung verwendet.</translation>
    </message>
    <message>
      <source>Clockwise from grid north (+x), in the angle unit: a number, or text such as 23°13′38.9″ or 23 13 38.9. Under DMS a bare number is decimal degrees.</source>
      <translation>Rechtsläufig von Gitternord (+x), in der Winkeleinheit: eine Zahl oder ein Text wie 23°13′38,9″ oder 23 13 38,9. Bei Grad, Minuten, Sekunden gilt eine bloße Zahl als Dezimalgrad.</translation>
    </message>
    <message>
      <source>Greatest ground distance</source>
      <translation>Größte wahre Strecke</translation>
    </message>
    <message>
      <source>In the length unit. Pairs that are further apart are left out.</source>
      <translation>In der Längeneinheit. Weiter entfernte Paare werden ausgelassen.</translation>
    </message>
    <message>
      <source>Extent</source>
      <translation>Ausdehnung</translation>
    </message>
    <message>
      <source>Soldner system</source>
      <translation>Soldner-System</translation>
    </message>
    <message>
      <source>If empty: the input's CRS if that is Cassini-Soldner, else the project's.</source>
      <translation>Wenn leer: das KBS der Eingabe, falls es Cassini-Soldner ist, sonst das des Projekts.</translation>
    </message>
    <message>
      <source>Radius for the series, in metres</source>
      <translation>Radius für die Reihen, in Metern</translation>
    </message>
    <message>
      <source>If empty: the Gaussian mean radius at each line's mean latitude.</source>
      <translation>Wenn leer: der Gaußsche Krümmungsradius in der Mittelbreite jeder Linie.</translation>
    </message>
    <message>
      <source>Angle unit</source>
      <translation>Winkeleinheit</translation>
    </message>
    <message>
      <source>For every angle in and out. Degrees, minutes and seconds are written as text.</source>
      <translation>Für jeden Winkel der Ein- und Ausgabe. Grad, Minuten und Sekunden werden als Text geschrieben.</translation>
    </message>
    <message>
      <source>Length unit</source>
      <translation>Längeneinheit</translation>
    </message>
    <message>
      <source>For every length and area in and out.</source>
      <translation>Für jede Länge und Fläche der Ein- und Ausgabe.</translation>
    </message>
    <message>
      <source>Distances and directions from a station</source>
      <translation>Strecken und Richtungswinkel von einem Standpunkt</translation>
    </message>
    <message>
      <source>Adds to each point its ground distance and direction from one station.</source>
      <translation>Ergänzt jeden Punkt um wahre Strecke und Richtungswinkel von einem Standpunkt aus.</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Standpunkt</translation>
    </message>
    <message>
      <source>Points with distances</source>
      <translation>Punkte mit Strecken</translation>
    </message>
    <message>
      <source>Resection</source>
      <translation>Rückwärtsschnitt</translation>
    </message>
    <message>
      <source>Finds a station from the directions read there to three or more known points.</source>
      <translation>Bestimmt einen Standpunkt aus den dort gemessenen Richtungen zu drei oder mehr Festpunkten.</translation>
    </message>
    <message>
      <source>The readings run clockwise from any zero. Four or more are adjusted by least squares, with equal weights. No starting guess is needed. A station on the danger circle, which passes through the known points, cannot be found and is refused.</source>
      <translation>Die Richtungen zählen rechtsläufig von einer beliebigen Nullrichtung. Vier oder mehr werden gleichgewichtig nach kleinsten Quadraten ausgeglichen. Näherungswerte sind nicht nötig. Ein Standpunkt auf dem gefährlichen Kreis durch die Festpunkte ist nicht bestimmbar und wird abgewiesen.</translation>
    </message>
    <message>
      <source>Known points</source>
      <translation>Festpunkte</translation>
    </message>
    <message>
      <source>Field with the circle readings</source>
      <translation>Feld mit den gemessenen Richtungen</translation>
    </message>
    <message>
      <source>In the angle unit: numbers, or text such as 23°13′38.9″.</source>
      <translation>In der Winkeleinheit: Zahlen oder Text wie 23°13′38,9″.</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Verbesserungen</translation>
    </message>
    <message>
      <source>The figure is weak, near the danger circle or far outside the known points: an error of 1″ moves the station by about {shift}.</source>
      <translation>Die Figur ist schwach, nahe dem gefährlichen Kreis oder weit außerhalb der Festpunkte: Ein Fehler von 1″ verschiebt den Standpunkt um etwa {shift}.</translation>
    </message>
    <message>
      <source>A resection needs three different known points with readings, and there are {count}. Check the selection and the field.</source>
      <translation>Ein Rückwärtsschnitt braucht drei verschiedene Festpunkte mit Richtungen, vorhanden sind {count}. Prüfen Sie die Auswahl und das Feld.</translation>
    </message>
    <message>
      <source>The station is on or near the danger circle through the known points, where the readings do not fix it. Add a known point that is well off that circle.</source>
      <translation>Der Standpunkt liegt auf oder nahe dem gefährlichen Kreis durch die Festpunkte, wo ihn die Richtungen nicht festlegen. Nehmen Sie einen Festpunkt deutlich abseits dieses Kreises hinzu.</translation>
    </message>
    <message>
      <source>The readings fit no station. Check that they run clockwise, are in the chosen angle unit, and belong to these points.</source>
      <translation>Die Richtungen passen zu keinem Standpunkt. Prüfen Sie, ob sie rechtsläufig zählen, in der gewählten Winkeleinheit stehen und zu diesen Punkten gehören.</translation>
    </message>
    <message>
      <source>Sketch of the network</source>
      <translation>Netzskizze</translation>
    </message>
    <message>
      <source>“{layer}” has no geometry. If it is a list of coordinates, run “Import coordinate list” (soldner:importpoints) first.</source>
      <translation>„{layer}“ hat keine Geometrie. Falls es ein Koordinatenverzeichnis ist, führen Sie zuerst „Koordinatenverzeichnis einlesen“ (soldner:importpoints) aus.</translation>
    </message>
    <message>
      <source>“{layer}” has no CRS. It is taken to be in the Soldner system.</source>
      <translation>„{layer}“ hat kein KBS. Es wird das Soldner-System angenommen.</translation>
    </message>
    <message>
      <source>The expression {text} fails: {cause}. Correct it.</source>
      <translation>Der Ausdruck {text} schlägt fehl: {cause}. Berichtigen Sie ihn.</translation>
    </message>
    <message>
      <source>“{layer}” has no field “{name}”. Choose one of: {names}.</source>
      <translation>„{layer}“ hat kein Feld „{name}“. Wählen Sie eines von: {names}.</translation>
    </message>
    <message>
      <source>{count} were expected</source>
      <translation>erwartet waren {count}</translation>
    </message>
    <message>
      <source>“{layer}” broke off within its first {done} features ({cause}). Repair or reload it, and run again.</source>
      <translation>„{layer}“ ist innerhalb der ersten {done} Objekte abgebrochen ({cause}). Reparieren Sie den Layer oder laden Sie ihn neu, und starten Sie erneut.</translation>
    </message>
    <message>
      <source>Station sheet (Abriss)</source>
      <translation>Abriss</translation>
    </message>
    <message>
      <source>Lists for each station its targets by direction, with a sketch, ready to print.</source>
      <translation>Führt zu jedem Standpunkt die Zielpunkte nach Richtungswinkeln auf, mit Netzskizze, druckfertig.</translation>
    </message>
    <message>
      <source>α and s are on the ground, α₀ and s₀ in the plane. Directions are clockwise from grid north. As in Jordan's Abriss, δα = α₀ − α, and δlog s = log s₀ − log s in units of the seventh decimal.</source>
      <translation>α und s sind die wahren, α₀ und s₀ die ebenen Werte. Richtungswinkel zählen rechtsläufig von Gitternord. Wie in Jordans Abriss ist δα = α₀ − α und δlog s = log s₀ − log s in Einheiten der siebten Stelle.</translation>
    </message>
    <message>
      <source>A sheet holds up to 2000 stations and 20 000 sights.</source>
      <translation>Ein Abriss fasst bis zu 2000 Standpunkte und 20 000 Sichten.</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Standpunkte</translation>
    </message>
    <message>
      <source>Station sheet</source>
      <translation>Abriss</translation>
    </message>
    <message>
      <source>y and x are from the true origin, east and north positive.</source>
      <translation>y und x zählen vom wahren Nullpunkt, nach Osten und Norden positiv.</translation>
    </message>
    <message>
      <source>Targets within {s}.</source>
      <translation>Zielpunkte bis {s}.</translation>
    </message>
    <message>
      <source>Select fewer stations, or set a smaller greatest distance (MAX_DISTANCE).</source>
      <translation>Wählen Sie weniger Standpunkte oder eine kleinere größte Strecke (MAX_DISTANCE).</translation>
    </message>
    <message>
      <source>No two stations are in sight. Check the selection and the distance.</source>
      <translation>Zwischen keinen zwei Standpunkten besteht eine Sicht. Prüfen Sie Auswahl und Strecke.</translation>
    </message>
    <message>
      <source>Target</source>
      <translation>Zielpunkt</translation>
    </message>
    <message>
      <source>No targets.</source>
      <translation>Keine Zielpunkte.</translation>
    </message>
    <message>
      <source>The length of the shortest line on the ellipsoid.</source>
      <translation>Die Länge der kürzesten Linie auf dem Ellipsoid.</translation>
    </message>
    <message>
      <source>On the ground at the start, clockwise from grid north (+x).</source>
      <translation>Auf dem Ellipsoid im Anfangspunkt, rechtsläufig von Gitternord (+x).</translation>
    </message>
    <message>
      <source>Grid direction back β</source>
      <translation>Gegenrichtungswinkel β</translation>
    </message>
    <message>
      <source>On the ground at the end, back to the start, clockwise from grid north (+x).</source>
      <translation>Auf dem Ellipsoid im Endpunkt, zurück zum Anfang, rechtsläufig von Gitternord (+x).</translation>
    </message>
    <message>
      <source>Ordinate convergence α′−α</source>
      <translation>Ordinatenkonvergenz α′−α</translation>
    </message>
    <message>
      <source>How much the grid direction grows from the line's start to its end.</source>
      <translation>Um wie viel der Richtungswinkel vom Anfang bis zum Ende der Linie wächst.</translation>
    </message>
    <message>
      <source>Plane distance s₀</source>
      <translation>Ebene Strecke s₀</translation>
    </message>
    <message>
      <source>By Pythagoras from the coordinates, as measured on the map.</source>
      <translation>Nach Pythagoras aus den Koordinaten, wie in der Karte gemessen.</translation>
    </message>
    <message>
      <source>Plane direction α₀</source>
      <translation>Ebener Richtungswinkel α₀</translation>
    </message>
    <message>
      <source>From the coordinates, as measured on the map, clockwise from grid north (+x).</source>
      <translation>Aus den Koordinaten, wie in der Karte gemessen, rechtsläufig von Gitternord (+x).</translation>
    </message>
    <message>
      <source>Distance reduction s−s₀</source>
      <translation>Streckenreduktion s−s₀</translation>
    </message>
    <message>
      <source>Add it to the plane distance to get the ground distance.</source>
      <translation>Zur ebenen Strecke addiert ergibt sie die wahre Strecke.</translation>
    </message>
    <message>
      <source>Direction reduction α−α₀</source>
      <translation>Richtungsreduktion α−α₀</translation>
    </message>
    <message>
      <source>Add it to the plane direction to get the direction on the ground.</source>
      <translation>Zum ebenen Richtungswinkel addiert ergibt sie den wahren.</translation>
    </message>
    <message>
      <source>True azimuth</source>
      <translation>Azimut</translation>
    </message>
    <message>
      <source>At the start, clockwise from true north.</source>
      <translation>Im Anfangspunkt, rechtsläufig von Geographisch-Nord.</translation>
    </message>
    <message>
      <source>True azimuth back</source>
      <translation>Gegenazimut</translation>
    </message>
    <message>
      <source>At the end, back to the start, clockwise from true north.</source>
      <translation>Im Endpunkt, zurück zum Anfang, rechtsläufig von Geographisch-Nord.</translation>
    </message>
    <message>
      <source>Plane length over ground length. Above 1, the map is too long.</source>
      <translation>Das Verzerrungsverhältnis: ebene durch wahre Länge. Über 1 ist die Karte zu lang.</translation>
    </message>
    <message>
      <source>Series error in s</source>
      <translation>Fehler der Reihen in s</translation>
    </message>
    <message>
      <source>The series' distance minus the exact one.</source>
      <translation>Die Strecke der Reihen minus die strenge.</translation>
    </message>
    <message>
      <source>Series error in α</source>
      <translation>Fehler der Reihen in α</translation>
    </message>
    <message>
      <source>The series' direction minus the exact one.</source>
      <translation>Der Richtungswinkel der Reihen minus der strenge.</translation>
    </message>
    <message>
      <source>Ordinate y</source>
      <translation>Ordinate y</translation>
    </message>
    <message>
      <source>East of the central meridian, without any false easting.</source>
      <translation>Östlich des Hauptmeridians, ohne Zuschlag.</translation>
    </message>
    <message>
      <source>Abscissa x</source>
      <translation>Abszisse x</translation>
    </message>
    <message>
      <source>North of the origin, without any false northing.</source>
      <translation>Nördlich des Nullpunkts, ohne Zuschlag.</translation>
    </message>
    <message>
      <source>Clockwise from true north to grid north: true azimuth = grid direction + γ.</source>
      <translation>Rechtsläufig von Geographisch-Nord nach Gitternord: Azimut = Richtungswinkel + γ.</translation>
    </message>
    <message>
      <source>Greatest scale v</source>
      <translation>Größter Maßstab v</translation>
    </message>
    <message>
      <source>Map length over ground length of a short line along x. Along y it is 1.</source>
      <translation>Kartenlänge durch wahre Länge einer kurzen Linie entlang x. Entlang y ist es 1.</translation>
    </message>
    <message>
      <source>Greatest stretch</source>
      <translation>Größte Dehnung</translation>
    </message>
    <message>
      <source>(v_max − 1) · 1 000 000, which is millimetres per kilometre.</source>
      <translation>(v_max − 1) · 1 000 000, also Millimeter je Kilometer.</translation>
    </message>
    <message>
      <source>Orientation</source>
      <translation>Orientierungsunbekannte</translation>
    </message>
    <message>
      <source>Add it to a circle reading to get the grid direction.</source>
      <translation>Zu einer gemessenen Richtung addiert ergibt sie den Richtungswinkel.</translation>
    </message>
    <message>
      <source>Standard error of y</source>
      <translation>Standardabweichung von y</translation>
    </message>
    <message>
      <source>Estimated from the residuals; empty with only three readings.</source>
      <translation>Aus den Verbesserungen geschätzt; bei nur drei Richtungen leer.</translation>
    </message>
    <message>
      <source>Standard error of x</source>
      <translation>Standardabweichung von x</translation>
    </message>
    <message>
      <source>Circle reading</source>
      <translation>Gemessene Richtung</translation>
    </message>
    <message>
      <source>As observed, clockwise from the circle's zero.</source>
      <translation>Wie beobachtet, rechtsläufig von der Nullrichtung des Teilkreises.</translation>
    </message>
    <message>
      <source>Residual</source>
      <translation>Verbesserung</translation>
    </message>
    <message>
      <source>Add it to the reading to get the adjusted one.</source>
      <translation>Zur gemessenen Richtung addiert ergibt sie die ausgeglichene.</translation>
    </message>
    <message>
      <source>Ground length</source>
      <translation>Wahre Länge</translation>
    </message>
    <message>
      <source>On the ellipsoid; for a polygon the perimeter, holes included.</source>
      <translation>Auf dem Ellipsoid; bei einem Polygon der Umfang samt Löchern.</translation>
    </message>
    <message>
      <source>Plane length</source>
      <translation>Ebene Länge</translation>
    </message>
    <message>
      <source>From the grid's coordinates, as measured on the map.</source>
      <translation>Aus den Gitterkoordinaten, wie in der Karte gemessen.</translation>
    </message>
    <message>
      <source>Ground area</source>
      <translation>Wahre Fläche</translation>
    </message>
    <message>
      <source>On the ellipsoid, less any holes.</source>
      <translation>Auf dem Ellipsoid, abzüglich der Löcher.</translation>
    </message>
    <message>
      <source>Plane area</source>
      <translation>Ebene Fläche</translation>
    </message>
    <message>
      <source>Custom CRS</source>
      <translation>Eigenes KBS</translation>
    </message>
    <message>
      <source>QGIS cannot transform from {source} to {target}. Assign the data the CRS that it is really in.</source>
      <translation>QGIS kann nicht von {source} nach {target} transformieren. Weisen Sie den Daten ihr tatsächliches KBS zu.</translation>
    </message>
    <message>
      <source>Baden stations (Jordan 1896)</source>
      <translation>Badische Punkte (Jordan 1896)</translation>
    </message>
    <message>
      <source>Soldner sample</source>
      <translation>Soldner-Beispiel</translation>
    </message>
    <message>
      <source>Exact (geodesics)</source>
      <translation>Streng (geodätische Linien)</translation>
    </message>
    <message>
      <source>Series (Jordan 1896)</source>
      <translation>Reihen (Jordan 1896)</translation>
    </message>
    <message>
      <source>The radius {radius} is not the Earth's. Give it in metres, such as 6380357.30, or leave it empty.</source>
      <translation>Der Radius {radius} ist nicht der der Erde. Geben Sie ihn in Metern an, etwa 6380357.30, oder lassen Sie ihn leer.</translation>
    </message>
    <message>
      <source>This grid is hyperbolic: it also shortens the map along x by x²/2r². The scale at a point leaves that out; the scale of a line includes it.</source>
      <translation>Dieses Gitter ist hyperbolisch: Es verkürzt die Karte entlang x zusätzlich um x²/2r². Der Maßstab in einem Punkt lässt das außer Acht, der einer Linie enthält es.</translation>
    </message>
    <message>
      <source>exact, by geodesics</source>
      <translation>streng, mit geodätischen Linien</translation>
    </message>
    <message>
      <source>Jordan's series, with the Gaussian mean radius</source>
      <translation>Jordans Reihen mit dem Gaußschen Krümmungsradius</translation>
    </message>
    <message>
      <source>Jordan's series, with r = {radius} m</source>
      <translation>Jordans Reihen mit r = {radius} m</translation>
    </message>
    <message>
      <source>The series is off by up to {mm} mm and {seconds}″ here. The exact method has no such error.</source>
      <translation>Die Reihen weichen hier um bis zu {mm} mm und {seconds}″ ab. Das strenge Verfahren hat diesen Fehler nicht.</translation>
    </message>
    <message>
      <source>{name} is not a Cassini-Soldner CRS. Name another system.</source>
      <translation>{name} ist kein Cassini-Soldner-KBS. Nennen Sie ein anderes System.</translation>
    </message>
    <message>
      <source>Neither the data nor the project is in a Cassini-Soldner CRS, so name the Soldner system (SYSTEM).</source>
      <translation>Weder die Daten noch das Projekt haben ein Cassini-Soldner-KBS; nennen Sie daher das Soldner-System (SYSTEM).</translation>
    </message>
    <message>
      <source>QGIS cannot read the system that was named. Name a Cassini-Soldner CRS.</source>
      <translation>QGIS kann das genannte System nicht lesen. Nennen Sie ein Cassini-Soldner-KBS.</translation>
    </message>
    <message>
      <source>mm per km</source>
      <translation>mm je km</translation>
    </message>
    <message>
      <source>Degrees</source>
      <translation>Grad</translation>
    </message>
    <message>
      <source>Gon</source>
      <translation>Gon</translation>
    </message>
    <message>
      <source>Degrees, minutes, seconds</source>
      <translation>Grad, Minuten, Sekunden</translation>
    </message>
    <message>
      <source>Metres</source>
      <translation>Meter</translation>
    </message>
    <message>
      <source>The grid's own unit</source>
      <translation>Einheit des Gitters</translation>
    </message>
  </context>
</TS>
