// What becomes of a command's failure, and whether the command runs at all, by where it stands.
import type * as Unbash from 'unbash';

/** `counts`: the script fails too. `unclear`: another command decides. */
export type Failure = 'counts' | 'ignored' | 'unclear';

export interface ControlFlow {
  failure: Failure;
  /** The same for an `exit 1` in this place. */
  exit: Failure;
  isConditional: boolean;
  /** Only `set -e` makes its failure count, and that overlooks the left side of `&&`. */
  needsErrexit?: boolean;
}

export const AT_THE_TOP: ControlFlow = { failure: 'counts', exit: 'counts', isConditional: false };

const CONDITIONAL = { isConditional: true };

const SUCCEEDS = /^[({\s]*(true|:|exit 0|echo\b[^;&|]*|printf\b[^;&|]*)[;\s)}]*$/;
const ENDS_WELL = /(;|&&)\s*(true|exit 0)[;\s)}]*$/;
const EXITS = /(^|[;&{]\s*)exit( [^0]\S*)?[;\s}]*$/;
const FAILS = /(^|[;&({]\s*)(false|exit [^0]\S*)[;\s)}]*$/;
const REMEMBERS = /^\w+=\S*$/;
const IS_TEST = /^(test|\[\[?) /;
/** Programs at the end of a pipe that succeed whatever they are given. */
const PASSES_TEXT = /^(tee|cat|head|tail|sort|uniq|less|more|sed|awk|cut|tr|wc|true)\b/;
/** Programs that fail if the report that they are given has errors. */
const JUDGES_TEXT = /^snazzy\b/;

/** Gives the control flow of a node from that of its parent. */
export function flowsIn(
  script: string,
): (node: Unbash.SyntaxNode, parent: Unbash.SyntaxNode, outer: ControlFlow) => ControlFlow {
  const textOf = (node: Unbash.SyntaxNode | undefined): string =>
    node ? script.slice(node.pos, node.end) : '';
  const stopsAtErrors = /\bset( +[-+]\w+)* +-\w*e|\berrexit\b|^#!.* -\w*e/.test(script);
  const readsStatus = /\$\?|PIPESTATUS|\bexit\s*($|;)/m.test(script);
  const hasPipefail = /\bpipefail\b|PIPESTATUS/.test(script);

  function inList({ commands, operators }: Unbash.AndOr, at: number, outer: ControlFlow): Failure {
    const or = operators.indexOf('||', at);
    if (or < 0) return outer.needsErrexit && at < operators.length ? 'ignored' : outer.failure;
    const [own, rescue] = [textOf(commands[at]), textOf(commands[or + 1])];
    if (SUCCEEDS.test(rescue) || ENDS_WELL.test(rescue)) {
      const goesOnToFail = operators[or + 1] === '&&' && FAILS.test(textOf(commands.at(-1)));
      return goesOnToFail ? 'unclear' : 'ignored';
    }
    if (EXITS.test(rescue) || REMEMBERS.test(rescue)) return outer.exit;
    if (FAILS.test(rescue)) return outer.failure;
    // As in `prettier --check . || prettier --write .`, where the second call decides.
    return own.split(' ')[0] === rescue.split(' ')[0] ? 'ignored' : 'unclear';
  }

  function inPipe(pipe: Unbash.Pipeline, node: Unbash.SyntaxNode, outer: ControlFlow): Failure {
    const last = pipe.commands.at(-1);
    if (pipe.prefixes.some(({ type }) => type === 'Negation')) return 'unclear';
    if (node === last || hasPipefail || JUDGES_TEXT.test(textOf(last))) return outer.failure;
    return PASSES_TEXT.test(textOf(last)) ? 'ignored' : 'unclear';
  }

  return (node, parent, outer) => {
    switch (parent.type) {
      case 'Script':
      case 'CompoundList':
        if (node.type === 'Statement' && node.background)
          return { ...outer, failure: 'ignored', exit: 'ignored' };
        if (node === parent.commands.at(-1) || readsStatus) return outer;
        return stopsAtErrors ? { ...outer, needsErrexit: true } : { ...outer, failure: 'ignored' };
      case 'AndOr': {
        const at = parent.commands.indexOf(node as Unbash.PipelineNode);
        const followsTest = at > 0 && IS_TEST.test(textOf(parent.commands[0]));
        const isConditional =
          outer.isConditional || followsTest || parent.operators[at - 1] === '||';
        return { ...outer, failure: inList(parent, at, outer), isConditional };
      }
      case 'Pipeline':
        return { ...outer, failure: inPipe(parent, node, outer) };
      case 'Subshell':
        return { ...outer, exit: outer.failure, needsErrexit: false };
      case 'If':
      case 'Elif':
      case 'While':
        return { ...outer, ...(node === parent.clause ? { failure: 'unclear' } : CONDITIONAL) };
      case 'Case':
        return { ...outer, ...CONDITIONAL };
      case 'Function':
      case 'CommandExpansion':
      case 'ProcessSubstitution':
        return { ...outer, failure: 'unclear', exit: 'unclear' };
      default:
        return outer;
    }
  };
}
