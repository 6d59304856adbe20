package versor.deform;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import versor.internal.Checks;

/** A lattice with one mesh's coordinates in it already found, which spares a curved lattice its search on every frame. */
public final class BoundLattice {
    private record Place(int offset, Vector3dc coordinates, Matrix3dc byPoint) {}

    private final Lattice lattice;
    private final float[] restPositions;
    private final float @Nullable [] restNormals;
    private final List<Place> inside = new ArrayList<>();
    private final Vector3d point = new Vector3d();
    private final Vector3d normal = new Vector3d();
    private final Matrix3d jacobian = new Matrix3d();

    BoundLattice(Lattice lattice, float[] positions, float @Nullable [] normals) {
        this.lattice = lattice;
        restPositions = Checks.finiteCopy(positions, positions.length / 3 * 3L, "positions");
        restNormals = normals == null ? null : Checks.finiteCopy(normals, positions.length, "normals");
        for (int i = 0; i < positions.length; i += 3) {
            Vector3d coordinates = new Vector3d();
            if (lattice.volume.locate(
                    point.set(positions[i], positions[i + 1], positions[i + 2]), coordinates, jacobian)) {
                inside.add(new Place(i, coordinates, new Matrix3d(jacobian)));
            }
        }
    }

    /** Writes the mesh as the control points now shape it; normals too, if both they and {@code normals} were given. */
    public void write(float[] positions, float @Nullable [] normals) {
        Checks.room(positions, 0, restPositions.length, "The mesh");
        System.arraycopy(restPositions, 0, positions, 0, restPositions.length);
        if (normals != null && restNormals != null) {
            Checks.room(normals, 0, restNormals.length, "The mesh");
            System.arraycopy(restNormals, 0, normals, 0, restNormals.length);
        }
        for (int n = 0; n < inside.size(); n++) {
            Place place = inside.get(n);
            int i = place.offset();
            lattice.displace(
                    place.coordinates(),
                    place.byPoint(),
                    point.set(positions[i], positions[i + 1], positions[i + 2]),
                    jacobian);
            Deformer.store(point, jacobian, normal, i, positions, restNormals == null ? null : normals);
        }
    }
}
