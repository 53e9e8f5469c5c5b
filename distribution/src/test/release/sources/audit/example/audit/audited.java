package example.audit;

/** Triggers {@link AuditTransformation}. */
public @interface audited {
  String value();
}
