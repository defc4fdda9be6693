package org.hogsag.cli.release;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a host compiled against a type relies on, one fact a line. */
final class JavaSurface {
  private JavaSurface() {}

  /** Inherited members count, so a member may move to a supertype. */
  static SortedSet<String> of(Class<?> type) {
    SortedSet<String> facts = new TreeSet<>();
    if (!Modifier.isPublic(type.getModifiers())) {
      return facts;
    }
    facts.add(type.isInterface() ? "is an interface" : "is a class");
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> facts.add("is a " + parent.getName()));
    for (Constructor<?> constructor : type.getConstructors()) {
      facts.add("new" + parameters(constructor));
    }
    for (Field field : type.getFields()) {
      facts.add(scope(field.getModifiers()) + name(field.getGenericType()) + " " + field.getName());
    }
    for (Method method : type.getMethods()) {
      if (method.getDeclaringClass().getName().startsWith("org.hogsag.") && !method.isBridge()) {
        facts.add(signature(method));
      }
    }
    // One more abstract method breaks those who implement it. Only EMF implements the model.
    if (type.isInterface() && !type.isSealed() && !type.getName().contains(".model.ship.")) {
      facts.add(
          Arrays.stream(type.getMethods())
              .filter(method -> Modifier.isAbstract(method.getModifiers()))
              .map(Method::getName)
              .sorted()
              .collect(Collectors.joining(", ", "is implemented by writing ", "")));
    }
    return facts.stream()
        .map(fact -> type.getName() + " " + fact)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static String signature(Method method) {
    return scope(method.getModifiers())
        + name(method.getGenericReturnType())
        + " "
        + method.getName()
        + parameters(method);
  }

  private static String scope(int modifiers) {
    return Modifier.isStatic(modifiers) ? "static " : "";
  }

  private static String parameters(Executable member) {
    String thrown = names(member.getGenericExceptionTypes());
    return "("
        + names(member.getGenericParameterTypes())
        + (thrown.isEmpty() ? ")" : ") throws " + thrown);
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(JavaSurface::name).collect(Collectors.joining(", "));
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("java\\.(lang|util)\\.", "");
  }
}
