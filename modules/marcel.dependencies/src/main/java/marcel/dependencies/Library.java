package marcel.dependencies;

import java.nio.file.Path;

/**
 * A jar on this machine.
 *
 * @param coordinate its name, with the version that was chosen
 * @param jar its absolute path
 */
public record Library(Coordinate coordinate, Path jar) {}
