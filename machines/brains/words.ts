import type { OwnBrain } from './own-brain.ts';
import type { Choice, Percept, STANCE_CHOICES } from './percepts-and-stances.ts';
import type { Way } from './ways.ts';

// What a maker reads in place of the names in the code. "You" is whoever plays the level.

export const PERCEPT_WORDS: Readonly<Record<Percept, string>> = {
  seesPlayer: 'sees you',
  losesPlayer: 'loses you',
  spotsPlayer: 'spots you ahead',
  hearsPlayer: 'hears you',
  isNear: 'is near you',
  isClose: 'is very near',
  hasAim: 'has its aim',
  hasBankShot: 'has a bank shot',
  bumps: 'hits a wall',
  isWounded: 'is wounded',
  isDesperate: 'is nearly beaten',
  isStaggered: 'feels a barrel',
  switchIsOn: 'finds a switch on',
  switchesAreOff: 'finds none on',
  aimsAtSwitch: 'aims at a switch',
  isAlone: 'is alone',
  hasCompany: 'has company',
};

export const STANCE_WORDS: {
  readonly [TPart in keyof typeof STANCE_CHOICES]: Readonly<Record<Choice<TPart>, string>>;
} = {
  move: {
    hunt: 'hunts you',
    circle: 'circles you',
    patrol: 'patrols',
    roam: 'wanders',
    flee: 'runs away',
    face: 'faces you',
    charge: 'drives straight',
    glide: 'goes up and down',
    spin: 'spins',
    toSwitch: 'goes to a switch',
    escort: 'follows a friend',
  },
  aim: { player: 'at you', ahead: 'ahead', bankShot: 'off a wall', spin: 'round and round', switch: 'at a switch' },
  signal: {
    shot: 'a red line',
    fan: 'three red lines',
    rush: 'a red lane',
    flash: 'a closing ring',
    eruption: 'a blast circle',
    lamps: 'headlamps',
    dazed: 'dizzy stars',
  },
  deed: {
    fire: 'fires a shell',
    fan: 'fires a fan',
    ring: 'fires a ring',
    cross: 'fires a cross',
    spray: 'fires three ways',
    lob: 'lobs a bomb',
    barrage: 'lobs four bombs',
    layMine: 'lays a mine',
    erupt: 'sets off a blast',
    summon: 'calls for help',
    rocket: 'fires a rocket',
    flipSwitches: 'flips switches',
    resetSwitches: 'turns switches off',
    jump: 'jumps to a portal',
  },
  armour: {
    none: 'none',
    front: 'in front',
    allButRear: 'all but behind',
    straight: 'against direct shots',
    all: 'all round',
  },
  cover: { cloaked: 'cloaked', underground: 'underground' },
};

export function inSeconds(ms: number): string {
  return `${ms / 1000} s`;
}

export function nameOfState({ states }: OwnBrain, index: number): string {
  return states[index]?.name.trim() || `state ${index + 1}`;
}

export function wordsOfWay({ percept, ms }: Way): string {
  return percept ? PERCEPT_WORDS[percept] : `after ${inSeconds(ms)}`;
}
