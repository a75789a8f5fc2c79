package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A format that is known and not read.
 *
 * @param signature how such a file starts, as a regular expression over its bytes; empty if nothing marks it
 * @param endings the endings of its name, as a regular expression
 * @param instead what the user can do
 */
record ForeignFormat(String name, String signature, String endings, String instead) {
    private static final String POINTS = "save the boundary as a CSV list of points, as DXF or as OBJ";
    private static final String CURVES = "export its curves as DXF, or its surface as OBJ, STL or PLY";
    private static final String MESH = "export it as OBJ, STL, PLY or OFF";
    private static final List<ForeignFormat> KNOWN = List.of(
            new ForeignFormat(
                    "a Surface Evolver datafile",
                    "",
                    "fe|dmp",
                    "export its surface as OFF or OBJ, or list the corners of its wire"),
            new ForeignFormat("a Rhino 3DM model", "3D Geometry File Format", "3dm", "export its curves as DXF or OBJ"),
            new ForeignFormat("a DWG or DXB drawing", "AC10\\d\\d", "dwg|dxb", "save it as DXF"),
            new ForeignFormat("a STEP model", "ISO-10303", "step|stp|ifc", CURVES),
            new ForeignFormat("an IGES model", "", "iges|igs", CURVES),
            new ForeignFormat("a SketchUp model", "", "skp", CURVES),
            new ForeignFormat("a FreeCAD document", "", "fcstd", CURVES),
            new ForeignFormat(
                    "a CAD program's own model",
                    "",
                    "sldprt|sldasm|f3d|ipt|catpart|x_t|x_b|sat|brep|scad|dgn|rvt",
                    CURVES),
            new ForeignFormat("a Blender file", "BLENDER", "blend", MESH),
            new ForeignFormat("an FBX model", "Kaydara FBX", "fbx", MESH),
            new ForeignFormat("a glTF model", "glTF", "gltf|glb", MESH),
            new ForeignFormat("a 3MF model", "", "3mf", MESH),
            new ForeignFormat("a VTK file", "# vtk DataFile", "vtk|vtp|vtu", MESH),
            new ForeignFormat("a Gmsh mesh", "\\$MeshFormat", "msh", MESH),
            new ForeignFormat("a COLLADA, 3DS, USD, VRML or X3D model", "#VRML", "dae|3ds|usd[acz]?|wrl|x3d", MESH),
            new ForeignFormat("a PDF document", "%PDF", "", POINTS),
            new ForeignFormat("a JPEG picture", "\\xff\\xd8\\xff", "", POINTS),
            new ForeignFormat("a GIF picture", "GIF8", "", POINTS),
            new ForeignFormat(
                    "a workbook, a document or an archive",
                    "PK\\x03\\x04|\\xd0\\xcf\\x11\\xe0|\\x1f\\x8b\\x08",
                    "",
                    POINTS),
            new ForeignFormat("an SVG drawing", ".*<svg", "", "save it as DXF"),
            new ForeignFormat("an XML or HTML document", "(?:\\xef\\xbb\\xbf)?\\s*<[?!a-z]", "", POINTS));

    static final ForeignFormat BINARY = new ForeignFormat("a binary file", "", "", POINTS);

    /** {@code start} has a character for each of the file's first bytes. */
    static Optional<ForeignFormat> of(String start, String ending) {
        String first = start.substring(0, Math.min(start.length(), 1024));
        return KNOWN.stream()
                .filter(format -> (!ending.isEmpty() && ending.matches(format.endings))
                        || (!format.signature.isEmpty()
                                && Pattern.compile(format.signature, Pattern.DOTALL)
                                        .matcher(first)
                                        .lookingAt()))
                .findFirst();
    }

    BadInputException refusal() {
        return new BadInputException("It is " + name + ", which is not read; " + instead + ".");
    }
}
