// Rolls the expressions that the build has parsed. docs/dice.md describes their JSON. This module needs no DOM.

/** @typedef {number | [string, ...any[]]} Expression */
/** @typedef {{ face: number, value: number, rolls: number[], counts: boolean, success?: boolean }} Die */
/** @typedef {{ sides: number, dice: Die[] }} Pool */
/** @typedef {{ total: number, parts: (string | Pool)[] }} Result `parts` spell the roll out: numbers, signs and dice */

/** A roll that explodes or rerolls for longer than this is cut short. */
const MOST_ROLLS = 10_000;

/** @type {Record<string, (left: number, right: number) => number>} */
const OPERATORS = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => (right ? Math.floor(left / right) : 0),
};

/** @type {Record<string, string>} */
const SIGNS = { "+": "+", "-": "−", "*": "×", "/": "÷" };

/**
 * A fair number from 1 to `sides`.
 * @param {number} sides
 */
function fairRoll(sides) {
  const usable = 2 ** 32 - (2 ** 32 % sides);
  for (;;) {
    const [random] = crypto.getRandomValues(new Uint32Array(1));
    if (random < usable) return (random % sides) + 1;
  }
}

export class Roller {
  #random;
  #rolls = 0;
  #lastStun = { times: 0, sides: 0, body: -1 };

  /** @param {(sides: number) => number} [random] gives a number from 1 to `sides` */
  constructor(random = fairRoll) {
    this.#random = random;
  }

  /** @param {Expression} expression */
  roll(expression) {
    this.#rolls = 0;
    return this.#evaluate(expression);
  }

  /**
   * @param {Expression} expression
   * @returns {Result}
   */
  #evaluate(expression) {
    if (typeof expression === "number") return { total: expression, parts: [String(expression)] };
    const [name, first, second, ...rest] = expression;
    if (name === "d") return this.#pool(first, second, rest[0], rest.slice(1));
    if (name === "stun") return this.#stun(first, second);
    if (name === "body") {
      const { times, sides, body } = this.#lastStun;
      return this.#evaluate(times === first && sides === second ? body : -1);
    }
    const [left, right] = [first, second].map((operand, i) => {
      const { total, parts } = this.#evaluate(operand);
      const bracketed = operand[0] in OPERATORS && (i === 1 || ("*/".includes(name) && "+-".includes(operand[0])));
      return { total, parts: bracketed ? ["(", ...parts, ")"] : parts };
    });
    return { total: OPERATORS[name](left.total, right.total), parts: [...left.parts, SIGNS[name], ...right.parts] };
  }

  /**
   * @param {number} times
   * @param {number} lowest
   * @param {number} highest
   * @param {any[][]} modifiers
   * @returns {Result}
   */
  #pool(times, lowest, highest, modifiers) {
    const next = () => {
      this.#rolls++;
      return dieOf(lowest - 1 + this.#random(highest - lowest + 1));
    };
    const dice = Array.from({ length: times }, () => this.#finish(next, highest, modifiers)).flat();
    for (const modifier of modifiers) this.#modify(dice, next, modifier);
    const counted = dice.filter((die) => die.counts);
    const counting = modifiers.some(([name]) => name === "successes");
    const total = counted.reduce((sum, die) => sum + (counting ? Number(die.success) : die.value), 0);
    return { total, parts: [{ sides: lowest === 1 ? highest : 0, dice }] };
  }

  /**
   * Rolls one die, with what is done to it before the next is rolled. Rolls that it replaced come first.
   * @param {() => Die} next
   * @param {number} highest
   * @param {any[][]} modifiers
   */
  #finish(next, highest, modifiers) {
    const dice = [next()];
    for (const [name, number, outcome] of modifiers) {
      let die = dice[0];
      while (name === "compound" && die.rolls.at(-1) === highest && die.rolls.length !== number && this.#mayGoOn()) {
        const { face } = next();
        Object.assign(die, { face: die.face + face, value: die.value + face, rolls: [...die.rolls, face] });
      }
      while (
        name === "retry" &&
        die.face < number &&
        (outcome === "until_passed" || dice.length === 1) &&
        this.#mayGoOn()
      ) {
        const again = next();
        dice.push(again);
        (outcome === "keep_better" && again.face < die.face ? again : die).counts = false;
        die = again;
      }
    }
    return dice;
  }

  /**
   * What is done to a pool once it is rolled. Dice are judged by their faces, not by what a bound makes them count as.
   * @param {Die[]} dice
   * @param {() => Die} next
   * @param {any[]} modifier
   */
  #modify(dice, next, [name, first, second, cap]) {
    const counted = dice.filter((die) => die.counts);
    const matches = (/** @type {Die} */ die) => die.counts && die.face >= first[0] && die.face <= first[1];
    if (name === "keep" || name === "drop") {
      counted.sort((a, b) => (first ? b.face - a.face : a.face - b.face));
      for (const die of name === "keep" ? counted.slice(second) : counted.slice(0, second)) die.counts = false;
    } else if (name === "reroll" || name === "explode") {
      const before = dice.length;
      for (
        let i = 0;
        i < (second ? dice.length : before) && (!cap || dice.length - before < cap) && this.#mayGoOn();
        i++
      ) {
        if (!matches(dice[i])) continue;
        dice[i].counts = name === "explode";
        dice.push(next());
      }
    }
    for (const die of counted) {
      if (name === "add") die.value += first;
      if (name === "bound") die.value = Math.max(first[0], Math.min(first[1], die.value));
      if (name === "successes") die.success = matches(die);
    }
  }

  /**
   * Hero System damage: whole dice, and a half die if the fraction is a half or more.
   * @param {number} times
   * @param {number} sides
   * @returns {Result}
   */
  #stun(times, sides) {
    const dice = Array.from({ length: Math.floor(times) }, () => dieOf(this.#random(sides)));
    let body = dice.reduce((sum, { face }) => sum + (face === 1 ? 0 : face === sides ? 2 : 1), 0);
    if (times % 1 >= 0.5) {
      const half = dieOf(this.#random(sides));
      dice.push({ ...half, value: Math.ceil(half.face / 2) });
      body += Number(half.face > sides / 2);
    }
    this.#lastStun = { times, sides, body };
    return { total: dice.reduce((sum, { value }) => sum + value, 0), parts: [{ sides, dice }] };
  }

  #mayGoOn() {
    return this.#rolls < MOST_ROLLS;
  }
}

/**
 * @param {number} face
 * @returns {Die}
 */
function dieOf(face) {
  return { face, value: face, rolls: [face], counts: true };
}

/**
 * The expression with each pool replaced.
 * @param {Expression} expression
 * @param {(pool: [string, ...any[]]) => Expression} change
 * @returns {Expression}
 */
function mapPools(expression, change) {
  if (typeof expression === "number") return expression;
  const [name, left, right] = expression;
  if (name in OPERATORS) return [name, mapPools(left, change), mapPools(right, change)];
  return name === "d" ? change(expression) : expression;
}

/** @param {any[]} pool */
const isD20 = ([, times, lowest, highest, ...modifiers]) =>
  times === 1 && lowest === 1 && highest === 20 && !modifiers.length;

/**
 * How an expression may also be rolled: a d20 with advantage or disadvantage, other dice as a critical hit.
 * @param {Expression} expression
 * @returns {Record<string, Expression>}
 */
export function variantsOf(expression) {
  /** @type {any[][]} */
  const pools = [];
  mapPools(expression, (pool) => pools.push(pool));
  if (pools.some(isD20)) {
    const twice = (/** @type {boolean} */ best) =>
      mapPools(expression, (pool) => (isD20(pool) ? ["d", 2, 1, 20, ["keep", best, 1]] : pool));
    return { advantage: twice(true), disadvantage: twice(false) };
  }
  const plain =
    pools.length > 0 &&
    pools.every(
      ([, , lowest, , ...modifiers]) =>
        lowest === 1 && modifiers.every(([name]) => !["keep", "drop", "successes"].includes(name)),
    );
  return plain ? { critical: mapPools(expression, ([name, times, ...rest]) => [name, 2 * times, ...rest]) } : {};
}
