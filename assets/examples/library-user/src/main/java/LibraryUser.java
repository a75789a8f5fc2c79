import dev.soapfilm.Soapfilm;
import dev.soapfilm.geometry.Family;

/** Solves one boundary, and shows what the library brought onto the class path. */
public class LibraryUser {
    public static void main(String[] args) {
        System.out.println("Area: " + Soapfilm.solve(Family.RULED2.boundary(1, 1)).area());
        System.out.println("JavaFX present: " + (ClassLoader.getSystemResource("javafx/stage/Stage.class") != null));
    }
}
