import type { JSX } from 'preact';
import { COLOURS } from '../art/colours.ts';
import type { SpriteName } from '../art/sprite-names.ts';
import { addressOf } from '../ui/icon.tsx';

// Each is drawn 600 by 160, and is cut at the sides or at the top to fit its card.

function Drawing({ name, x, y, size }: { name: SpriteName; x: number; y: number; size: number }): JSX.Element {
  return <image href={addressOf(name)} x={x - size / 2} y={y - size} width={size} height={size} />;
}

function Landscape({ sky, children }: { sky: string; children: JSX.Element[] }): JSX.Element {
  return (
    <svg class="landscape" viewBox="0 0 600 160" preserveAspectRatio="xMidYMax slice" aria-hidden="true">
      <path d="M0 0h600v160H0z" fill={sky} />
      <g stroke={COLOURS.ink} stroke-width="2.5" stroke-linejoin="round" stroke-linecap="round">
        {children}
      </g>
    </svg>
  );
}

/** A road that winds away through every kind of land. */
export function RoadPicture(): JSX.Element {
  const road = 'M-10 146C90 160 130 112 215 124S330 152 400 126 520 96 610 118';
  return (
    <Landscape sky="#8fd3f0">
      <path d="M150 44h50m-34-11h24M400 30h56m-38-11h26" stroke="#fff" stroke-width="15" />
      <path d="M-5 92Q110 58 240 90V165H-5z" fill={COLOURS.grass} />
      <path d="M380 84Q500 52 605 76V165H380z" fill="#f1f6fc" />
      <path d="M215 86Q310 66 410 82q-30 40 20 83H250q10-45-35-79z" fill="#efcd86" />
      <path d={road} fill="none" stroke-width="25" />
      <path d={road} fill="none" stroke="#f9e8b8" stroke-width="20" />
      <path d={road} fill="none" stroke={COLOURS.sandShade} stroke-dasharray="7 12" />
      <Drawing name="tree" x={40} y={112} size={52} />
      <Drawing name="pine" x={88} y={100} size={48} />
      <Drawing name="tent" x={150} y={112} size={62} />
      <Drawing name="pyramid" x={305} y={112} size={84} />
      <Drawing name="cactus" x={368} y={116} size={40} />
      <Drawing name="fortress" x={470} y={102} size={84} />
      <Drawing name="snow-pine" x={555} y={96} size={48} />
      <Drawing name="snow-pine" x={500} y={162} size={44} />
      <Drawing name="player-hull" x={205} y={148} size={50} />
      <Drawing name="player-turret" x={205} y={156} size={66} />
    </Landscape>
  );
}

/** The sun comes up behind the day's number. */
export function DawnPicture({ day }: { day: string }): JSX.Element {
  const rays = Array.from({ length: 7 }, (_, index) => (
    <path key={index} d="M300 120l-36-340h72z" transform={`rotate(${26 * (index - 3)} 300 120)`} />
  ));
  return (
    <Landscape sky="#ff9a62">
      <g fill="#ffb877" stroke="none">
        {rays}
      </g>
      <circle cx="300" cy="108" r="58" fill={COLOURS.gold} />
      <text x="300" y="120" font-size="58" text-anchor="middle" fill={COLOURS.ink} stroke="none">
        {Number(day.slice(-2))}
      </text>
      <path d="M-5 100Q110 70 250 132h100Q490 66 605 104V165H-5z" fill="#7a62c0" />
      <path d="M-5 136Q150 112 300 134T605 128V165H-5z" fill="#56449a" />
      <Drawing name="dark-tree" x={70} y={146} size={60} />
      <Drawing name="tent" x={160} y={154} size={64} />
      <Drawing name="flag" x={440} y={150} size={60} />
      <Drawing name="dark-tree" x={520} y={150} size={56} />
    </Landscape>
  );
}
