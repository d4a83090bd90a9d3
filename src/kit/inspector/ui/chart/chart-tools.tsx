import type { JSX } from 'preact';
import { DETAILS } from '../../diagram/detail.ts';
import { mermaidOf } from '../../diagram/mermaid.ts';
import type { View } from '../../view.ts';
import { Button } from '../button.tsx';
import { download } from '../download.ts';
import { StateSearch } from './state-search.tsx';
import { svgFileOf } from './svg-file.tsx';
import type { Chart } from './use-chart.ts';

export const ZOOM_STEP = 1.25;

/** The toolbar's part for the chart. */
export function ChartTools({ chart }: { chart: Chart }): JSX.Element {
  const { isFocused, isFollowing, zoom } = chart;

  return (
    <>
      <StateSearch chart={chart} />
      <select
        aria-label="Detail"
        title="How much the chart says"
        value={chart.detail}
        onChange={({ currentTarget }) => chart.setDetail(DETAILS[currentTarget.selectedIndex] ?? chart.detail)}
      >
        {DETAILS.map((detail) => (
          <option key={detail}>{detail}</option>
        ))}
      </select>
      <Button
        hint="Show only the active states and their neighbours"
        isPressed={isFocused}
        onClick={() => chart.setFocused(!isFocused)}
      >
        Focus
      </Button>
      <Button
        hint="Keep the active state in view"
        isPressed={isFollowing}
        onClick={() => chart.setFollowing(!isFollowing)}
      >
        Follow
      </Button>
      <span class="joined">
        <Button label="Zoom out" onClick={() => zoom(1 / ZOOM_STEP)}>
          −
        </Button>
        <Button onClick={chart.fit}>Fit</Button>
        <Button label="Zoom in" onClick={() => zoom(ZOOM_STEP)}>
          +
        </Button>
      </span>
    </>
  );
}

export function ChartExports({ view, chart, say }: { view: View; chart: Chart; say(text: string): void }): JSX.Element {
  const { diagram } = view;
  const { layout, area, detail } = chart;
  const name = diagram?.root.key;

  function saveSvg(): void {
    if (!layout || !area.current) return;
    download(svgFileOf(layout, `The statechart of ${name}`, area.current), `${name}.svg`);
    say(`Saved ${name}.svg.`);
  }

  async function copyMermaid(): Promise<void> {
    if (!diagram) return;
    const text = mermaidOf(diagram, detail);
    try {
      await navigator.clipboard.writeText(text);
      say('Copied the whole chart as Mermaid.');
    } catch {
      download(new Blob([text], { type: 'text/plain' }), `${name}.mmd`);
      say(`The browser does not let this page copy, so the chart was saved as ${name}.mmd.`);
    }
  }

  return (
    <>
      <Button isIdle={!layout} onClick={saveSvg}>
        Save as SVG
      </Button>
      <Button isIdle={!diagram} onClick={copyMermaid}>
        Copy as Mermaid
      </Button>
    </>
  );
}
