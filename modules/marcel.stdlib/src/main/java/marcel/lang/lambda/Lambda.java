package marcel.lang.lambda;

/** The marker that every lambda interface of this package extends. */
public interface Lambda {}
