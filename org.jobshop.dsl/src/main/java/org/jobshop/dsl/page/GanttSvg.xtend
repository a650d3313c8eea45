package org.jobshop.dsl.page

import org.jobshop.dsl.drawing.Axis
import org.jobshop.dsl.drawing.Gantt

import static extension org.jobshop.dsl.page.Markup.escaped

/** Draws a Gantt chart, into the page or as a file of its own. */
class GanttSvg {
	/** How every such file starts. */
	public static val String OPENING = '<svg xmlns="http://www.w3.org/2000/svg" data-generator="Job Shop"'

	package static val int AXIS_HEIGHT = 36
	static val int HEADROOM = 16
	static val int MOST_IN_LEGEND = 12
	static val int FILE_PLOT_WIDTH = 1100

	def static String file(Gantt chart, String title) {
		val int width = chart.margin + FILE_PLOT_WIDTH + 32
		val int fileHeight = height(chart) + 36
		Markup.finished('''
			«OPENING» width="«width»" height="«fileHeight»" viewBox="0 0 «width» «fileHeight»">
			<title>«title.escaped»</title>
			<style>
			«Styles.CHARTS»
			</style>
			<rect width="100%" height="100%" fill="#fff"/>
			<g class="chart">
			<text class="heading" x="12" y="22">«title.escaped»</text>
			<svg x="«chart.margin»" y="28" width="«FILE_PLOT_WIDTH»" height="«height(chart)»" overflow="visible">
			«plot(chart)»
			</svg>
			</g>
			</svg>
		''')
	}

	def package static CharSequence inline(Gantt chart) '''
		«FOR panel : chart.panels»
			<div class="plot" style="padding-left:«panel.margin»px">
			<svg class="chart" width="100%" height="«height(panel)»" role="img" aria-label="«panel.title»">
			«plot(panel)»
			</svg>
			</div>
		«ENDFOR»
		«IF chart.legend.size <= MOST_IN_LEGEND»
			<ul class="legend">
			«FOR key : chart.legend»
				<li><i style="background:«key.colour»"></i>«key.name.escaped»</li>
			«ENDFOR»
			</ul>
		«ENDIF»
	'''

	def private static int height(Gantt chart) {
		HEADROOM + chart.bottom - chart.top + AXIS_HEIGHT
	}

	def private static CharSequence plot(Gantt chart) '''
		<g transform="translate(0 «HEADROOM - chart.top»)">
		«axis(chart.axis, chart.top, chart.bottom)»
		«FOR row : chart.rows»
			<line class="grid" x2="100%" y1="«row.top»" y2="«row.top»"/>
			<text class="name" x="-8" y="«row.top + row.height / 2 + 4»"><title>«row.name.escaped»</title>«row.label.escaped»</text>
			«FOR bar : row.bars»
				<rect class="bar«IF bar.critical» critical«ENDIF»" x="«bar.x»" y="«bar.y»" width="«bar.width»" height="«chart.barHeight»" fill="«bar.colour»"><title>«bar.tooltip.escaped»</title></rect>
				«IF !bar.label.empty»
					<text class="label" x="«bar.x»" dx="3" y="«bar.y + chart.barHeight / 2 + 4»">«bar.label.escaped»</text>
				«ENDIF»
			«ENDFOR»
		«ENDFOR»
		«IF chart.horizon.present»
			<line class="horizon" x1="«chart.horizon.get»" x2="«chart.horizon.get»" y1="«chart.top - 12»" y2="«chart.bottom»"/>
			<text class="horizon" x="«chart.horizon.get»" dx="-4" y="«chart.top - 5»">horizon</text>
		«ENDIF»
		</g>
	'''

	def package static CharSequence axis(Axis axis, int top, int bottom) '''
		«FOR mark : axis.marks»
			<line class="grid" x1="«mark.x»" x2="«mark.x»" y1="«top»" y2="«bottom + 4»"/>
			<text class="mark" x="«mark.x»" y="«bottom + 16»">«mark.label»</text>
		«ENDFOR»
		<line class="axis" x2="100%" y1="«bottom»" y2="«bottom»"/>
		<text class="mark" x="50%" y="«bottom + 31»">«axis.unit.word»</text>
	'''
}
