/** Prints the type of each expression, with the checker and no code generator. */
module com.example.types {
  requires marcel.semantic;
}
