package marcel.codegen.emit;

import java.lang.classfile.Label;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Type;

/** Gives variables their slots, takes them back at the end of a scope, and records their names. */
final class Locals {
  /** What was in use when a scope began. */
  record Scope(int slots, int names) {}

  private record Name(LocalSymbol local, int slot, Label start) {}

  private final Code code;
  private final Descriptors descriptors;
  private final Map<LocalSymbol, Integer> slots = new HashMap<>();
  private final List<Name> names = new ArrayList<>();
  private int firstFree;

  Locals(Code code, Descriptors descriptors) {
    this.code = code;
    this.descriptors = descriptors;
  }

  Scope open() {
    return new Scope(firstFree, names.size());
  }

  void close(Scope scope) {
    firstFree = scope.slots();
    if (names.size() > scope.names()) {
      Label end = code.position();
      List<Name> ending = names.subList(scope.names(), names.size());
      for (Name name : ending) {
        LocalSymbol local = name.local();
        code.nameLocal(name.slot(), local.name(), descriptors.of(local.type()), name.start(), end);
      }
      ending.clear();
    }
  }

  /** Returns a slot that is free until the end of the scope. */
  int reserve(Type type) {
    int slot = firstFree;
    firstFree += Descriptors.kind(type).slotSize();
    return slot;
  }

  /** Adds a variable whose value is already in the next slot. */
  void receive(LocalSymbol local) {
    int slot = reserve(local.type());
    slots.put(local, slot);
    if (!local.isTemporary()) {
      names.add(new Name(local, slot, code.position()));
    }
  }

  /** Adds a variable whose value is on the stack. */
  void declare(LocalSymbol local) {
    code.next().storeLocal(Descriptors.kind(local.type()), firstFree);
    receive(local);
  }

  int slotOf(LocalSymbol local) {
    Integer slot = slots.get(local);
    if (slot == null) {
      throw new IllegalArgumentException("the variable " + local + " is used but not declared");
    }
    return slot;
  }
}
