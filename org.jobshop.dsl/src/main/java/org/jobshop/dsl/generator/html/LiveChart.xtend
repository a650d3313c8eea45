package org.jobshop.dsl.generator.html

import java.util.Set
import org.jobshop.dsl.generator.chart.Symbol

/** The frame of a Gantt chart that the page's script draws. Without script it is hidden. */
package class LiveChart {
	/** The kind is the key of the chart's rows in its data. */
	def static CharSequence frame(String kind, String lotWord, Set<Symbol> symbols, CharSequence colours) '''
		<div class="live" data-rows="«kind»">
		<div class="tools">
		<div class="buttons">
		<button type="button" data-act="zoomOut" title="Zoom out (−)" aria-label="Zoom out">−</button>
		<button type="button" data-act="zoomIn" title="Zoom in (+)" aria-label="Zoom in">+</button>
		<button type="button" data-act="showAll" title="Show the whole plan (0)">All</button>
		<input type="range" min="0" max="1000" value="0" aria-label="Move along the plan">
		<button type="button" data-act="toggleChain" title="Highlight the steps that decide the end (C)" aria-pressed="false">Critical chain</button>
		<input type="search" list="lots-«kind»" placeholder="Highlight «lotWord»" aria-label="Highlight «lotWord»" autocomplete="off"><datalist id="lots-«kind»"></datalist>
		</div>
		<div class="picked"><span role="status" data-hint="Pick a bar to see its «lotWord» and what that waits for. Ctrl+wheel zooms, and a drag moves along."></span>
		<button type="button" data-act="zoomToPicked" title="Zoom to it (Z)" hidden>Zoom to it</button>
		<button type="button" data-act="showLot" title="Show the «lotWord» in the spec (O)" hidden>Go to «lotWord»</button>
		</div>
		</div>
		<div class="panels" tabindex="0" role="application" aria-label="Gantt chart; its keys are listed below it"></div>
		«colours»
		«Shapes.legend(symbols)»
		</div>
	'''

	def static CharSequence help(String lotWord) '''
		<details class="live note screen" id="keys"><summary>Mouse and keys</summary>
		<table aria-label="Mouse and keys">
		<tr><td>Zoom</td><td>Ctrl+wheel, or a double click</td><td>+ and −; Z for what is picked; 0 for all</td></tr>
		<tr><td>Move</td><td>Drag beside the bars, Shift+drag, or Shift+wheel</td><td>← and →; Home and End</td></tr>
		<tr><td>Pick a step, and highlight its «lotWord»</td><td>Click its bar</td><td>Shift+arrows; Esc to clear</td></tr>
		<tr><td>Highlight the critical chain</td><td>Its button</td><td>C</td></tr>
		<tr><td>In Eclipse, go to the spec</td><td>Click a bar</td><td>Enter for the step; O for its «lotWord»</td></tr>
		<tr><td>In Eclipse, pin a step</td><td>Drag its bar to another time or machine</td><td>Esc while dragging leaves it</td></tr>
		</table>
		</details>
	'''
}
