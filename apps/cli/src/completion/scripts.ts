// The completion script of each shell. It holds every name, so pressing Tab starts no process.
import type { Described, Flag, Value } from "./commands.js";

const quoted = (text: string) => `'${text.replaceAll("'", "'\\''")}'`;
/** Backslashes, for words that a shell reads a second time. */
const escaped = (words: readonly string[]) =>
  words.map((word) => word.replace(/[^\w,.=-]/g, "\\$&")).join(" ");
const namesOf = (items: readonly { name: string }[]) => items.map(({ name }) => name);

function bash({ flags, commands }: Described): string {
  const offer = ({ path, choices, list }: Value) =>
    path ? `kind=${path}` : `${list ? "kind=list " : ""}choices=(${escaped(choices)})`;
  const cases = commands.flatMap(({ name, flags, argument }) => [
    ...flags.flatMap((flag) =>
      flag.value ? `"${name} ${flag.name} "*) ${offer(flag.value)} ;;` : [],
    ),
    `"${name} "*" -"*) choices=(${escaped(namesOf(flags))}) ;;`,
    `"${name} "*) ${offer(argument)} ;;`,
  ]);
  return `_incerta() {
  local word=$2 previous=$3 kind= choices=() earlier= choice
  [[ $previous == = ]] && previous=\${COMP_WORDS[COMP_CWORD - 2]}
  if ((COMP_CWORD == 1)); then
    [[ $word == -* ]] && choices=(${escaped(namesOf(flags))}) || choices=(${escaped(namesOf(commands))})
  else
    case "\${COMP_WORDS[1]} $previous $word" in
      ${cases.join("\n      ")}
    esac
  fi
  COMPREPLY=()
  [[ $kind == file ]] || compopt +o default 2>/dev/null
  [[ $kind == folder ]] && compopt -o dirnames 2>/dev/null
  [[ $kind == list && $word == *,* ]] && earlier=\${word%,*},
  for choice in "\${choices[@]}"; do
    printf -v choice %q "$choice"
    [[ $earlier$choice == "$word"* ]] && COMPREPLY+=("$earlier$choice")
  done
  return 0
}
complete -o default -F _incerta incerta
`;
}

function zsh({ flags, commands }: Described): string {
  function action({ path, choices, list }: Value): string {
    if (path) return path === "file" ? "_files" : "_files -/";
    if (choices.length === 0) return " ";
    return list ? `_sequence compadd - ${escaped(choices)}` : `(${escaped(choices)})`;
  }
  const specification = ({ name, help, value }: Flag) =>
    quoted(
      `*${name}${value ? "=" : ""}[${help.replace(/[\\[\]]/g, "\\$&")}]${value ? `:value:${action(value)}` : ""}`,
    );
  const cases = commands.map(({ name, flags, argument }) => {
    const all = [...flags.map(specification), quoted(`*:argument:${action(argument)}`)];
    return `${name}) _arguments \\\n      ${all.join(" \\\n      ")} ;;`;
  });
  return `#compdef incerta
_incerta() {
  if ((CURRENT == 2)); then
    local -a commands=(
      ${commands.map(({ name, help }) => quoted(`${name}:${help}`)).join("\n      ")}
    )
    _arguments ${flags.map(specification).join(" ")} '1:command:{_describe command commands}'
    return
  fi
  shift words
  ((CURRENT--))
  case $words[1] in
    ${cases.join("\n    ")}
  esac
}
# As a file in $fpath this is the function's first call. Otherwise it is being sourced.
if [[ $funcstack[1] == _incerta ]]; then _incerta "$@"; else compdef _incerta incerta; fi
`;
}

function fish({ flags, commands }: Described): string {
  const text = (words: string) => `'${words.replace(/[\\']/g, "\\$&")}'`;
  function offer({ path, choices, list }: Value): string {
    if (path) return path === "file" ? "-F" : "-f -a '(__fish_complete_directories)'";
    if (choices.length === 0) return "-f";
    return `-f -a ${text(list ? `(__incerta_list ${escaped(choices)})` : escaped(choices))}`;
  }
  const flag = ({ name, help, value }: Flag) =>
    `-l ${name.slice(2)} -d ${text(help)}${value ? ` -r ${offer(value)}` : ""}`;
  const under = (condition: string, rules: string[]) =>
    rules.map((rule) => `complete -c incerta -n ${text(condition)} ${rule}`);
  const rules = [
    ...under("__fish_use_subcommand", [
      ...flags.map(flag),
      ...commands.map(({ name, help }) => `-f -a ${name} -d ${text(help)}`),
    ]),
    ...commands.flatMap(({ name, flags, argument }) =>
      under(`__incerta_runs ${name}`, [
        ...(argument.path ? [] : [offer(argument)]),
        ...flags.map(flag),
      ]),
    ),
  ];
  return `function __incerta_runs
    set -l words (commandline -opc)
    test "$words[2]" = $argv[1]
end
function __incerta_list
    set -l earlier (commandline -ct | string replace -ra '^--[^=]*=|[^,]*$' '')
    printf '%s\\n' "$earlier"$argv
end
complete -c incerta -e
${rules.join("\n")}
`;
}

export const scripts = { bash, zsh, fish };
