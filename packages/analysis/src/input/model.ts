// A distribution that is typed as an option, such as weibull:shape=2,scale=10, and said in words.
import { shifted, type Continuous } from "@incerta/core";
import { continuousFamilies, familyWords, show } from "@incerta/core/internal";
import { parseOptions } from "../declaration/parse.js";
import { fix } from "../declaration/shared.js";
import { plain, type Writing } from "../finding/figures.js";

/** `option` is the one that holds the text. */
export function parseModel(caller: string, option: string, text: string): Continuous {
  const [, name, model] = /^([^:]*):(.+)$/.exec(text) ?? [];
  if (!model)
    throw new RangeError(
      `${caller}: write \`${option}\` as in weibull:shape=2,scale=10, got ${show(text)}.`,
    );
  const families = continuousFamilies();
  const family = families.find((known) => known.name.toLowerCase() === name.trim().toLowerCase());
  if (!family) {
    const known = families
      .map((each) => each.name)
      .sort()
      .join(", ");
    throw new RangeError(
      `${caller}: \`${option}\` has no family ${show(name)}. Choose from ${known}.`,
    );
  }
  // Its parameters are written as those of `at` are.
  const parsed = parseOptions({ [option]: fix }, { [option]: model });
  const { threshold, ...params } = parsed[option] as Record<string, number>;
  try {
    const base: Continuous = family(params);
    return threshold === undefined ? base : shifted(base, { threshold });
  } catch (cause) {
    throw new RangeError((cause as Error).message.replace(/^\w+/, `${caller}: ${option}`), {
      cause,
    });
  }
}

/** Such as "Weibull, with shape 1.88 and scale 7,840". A model built of others has its name alone. */
export function modelWords({ family, params }: Continuous, writing: Writing): string {
  const values = Object.entries(params).flatMap(([name, value]) =>
    typeof value === "number" ? `${name} ${plain(value, writing, "number", 3)}` : [],
  );
  return familyWords(family) + (values.length > 0 ? `, with ${values.join(" and ")}` : "");
}
