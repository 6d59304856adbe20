package versor.app.internal.drive;

/** Guesses a model's unit of length from its leg. */
public final class Units {
    /** A leg within these bounds is taken to be in metres. */
    private static final double SHORTEST_LEG = 0.1;

    private static final double LONGEST_LEG = 3;
    private static final double USUAL_LEG = 0.85;
    private static final double INCH = 0.0254;

    private Units() {}

    /** Returns 1 for a model in metres, or else the power of ten, or the inch, that makes the leg most nearly human. */
    public static float metresPerUnit(float legLength) {
        if (legLength >= SHORTEST_LEG && legLength <= LONGEST_LEG) {
            return 1;
        }
        double ideal = Math.log10(USUAL_LEG / legLength);
        double power = Math.rint(ideal);
        return (float) (Math.abs(Math.log10(INCH) - ideal) < Math.abs(power - ideal) ? INCH : Math.pow(10, power));
    }
}
