// A TypeDoc plugin that requires a doc comment on each property of an exported class or interface.
// TypeDoc's own "Property" would also ask for one on every field of an inline type.
import { Application, ReflectionKind } from "typedoc";

export function load(app) {
  app.on(Application.EVENT_VALIDATE_PROJECT, (project) => {
    const packages = app.options.getValue("packagesRequiringDocumentation");
    for (const property of project.getReflectionsByKind(ReflectionKind.Property)) {
      const { packageName, packagePath } = project.getSymbolIdFromReflection(property) ?? {};
      if (!property.parent.kindOf(ReflectionKind.ClassOrInterface)) continue;
      if (!packages.includes(packageName)) continue;
      const signatures = property.type?.declaration?.signatures ?? [];
      if ([property, ...signatures].some((part) => part.hasComment())) continue;
      app.logger.validationWarning(
        `${property.getFriendlyFullName()} (Property), defined in ${packageName}/${packagePath}, does not have any documentation`,
      );
    }
  });
}
