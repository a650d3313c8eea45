package org.jobshop.dsl.generator.html

import java.util.List
import org.jobshop.dsl.generator.chart.Axis
import org.jobshop.dsl.generator.chart.DateRuler
import org.jobshop.dsl.generator.chart.Gantt
import org.jobshop.dsl.generator.chart.Symbol

import static extension org.jobshop.dsl.generator.html.Markup.escaped

/** Draws a Gantt chart, into the page or as a file of its own. */
class GanttSvg {
	/** How every such file starts. */
	public static val String OPENING = '<svg xmlns="http://www.w3.org/2000/svg" data-generator="Job Shop"'

	package static val int AXIS_HEIGHT = 36
	static val int LINE_LABEL_HEIGHT = 16
	static val int MOST_IN_LEGEND = 16
	static val int FILE_PLOT_WIDTH = 1100
	static val int FILE_LINE = 20

	def static String file(Gantt chart, String title) {
		val List<Symbol> symbols = chart.symbols.toList
		val boolean teardowns = symbols.contains(Symbol.TEARDOWN)
		val int width = chart.margin + FILE_PLOT_WIDTH + 32
		val int legendTop = height(chart) + 36
		val int notesTop = legendTop + if (symbols.empty) 0 else FILE_LINE
		val int fileHeight = notesTop + chart.notes.size * FILE_LINE
		Markup.finished('''
			«OPENING» width="«width»" height="«fileHeight»" viewBox="0 0 «width» «fileHeight»">
			<title>«title.escaped»</title>
			<style>
			«Styles.CHARTS»
			«IF teardowns»
				«Styles.TEARDOWN»
			«ENDIF»
			</style>
			«IF !symbols.empty»«Shapes.definitions(teardowns)»«ENDIF»
			<rect width="100%" height="100%" fill="#fff"/>
			<g class="chart file">
			<text class="heading" x="12" y="22">«title.escaped»</text>
			<svg x="«chart.margin»" y="28" width="«FILE_PLOT_WIDTH»" height="«height(chart)»" overflow="visible">
			«plot(chart, false)»
			</svg>
			«FOR index : 0 ..< symbols.size»
				<g transform="translate(«symbols.take(index).fold(12)[x, before|x + 40 + 7 * before.words.length]» «legendTop»)">«Shapes.sample(symbols.get(index))»<text x="27" y="10">«symbols.get(index).words»</text></g>
			«ENDFOR»
			«FOR index : 0 ..< chart.notes.size»
				<text x="12" y="«notesTop + index * FILE_LINE + 10»">«chart.notes.get(index).escaped»</text>
			«ENDFOR»
			</g>
			</svg>
		''')
	}

	/** With its legends and notes. */
	def package static CharSequence inline(Gantt chart) '''
		«panels(chart, false)»
		«colours(chart.legend)»
		«Shapes.legend(chart.symbols)»
		«notes(chart.notes)»
	'''

	def package static CharSequence notes(List<String> notes) '''
		«FOR note : notes»
			<p class="note">«note.escaped»</p>
		«ENDFOR»
	'''

	/** A bar that can be picked tells the page's script its lot and step. */
	def package static CharSequence panels(Gantt chart, boolean pickable) '''
		«FOR panel : chart.panels»
			<div class="plot" style="padding-left:«panel.margin»px;height:«height(panel)»px">
			<svg class="chart" width="100%" height="«height(panel)»" role="img" aria-label="«panel.title»">
			«plot(panel, pickable)»
			</svg>
			</div>
		«ENDFOR»
	'''

	def package static CharSequence colours(List<Gantt.Key> legend) '''
		«IF legend.size <= MOST_IN_LEGEND»
			<ul class="legend">
			«FOR key : legend»
				<li><i style="background:«key.colour»"></i>«key.name.escaped»</li>
			«ENDFOR»
			</ul>
		«ENDIF»
	'''

	def private static int height(Gantt chart) {
		LINE_LABEL_HEIGHT + chart.bottom - chart.top + AXIS_HEIGHT
	}

	/** Dates stand above the rows, as on a wall planner, and plain numbers below. Lines have their names opposite. */
	def private static CharSequence plot(Gantt chart, boolean pickable) '''
		«val boolean dated = chart.dates.present»
		<g transform="translate(0 «(if (dated) AXIS_HEIGHT else LINE_LABEL_HEIGHT) - chart.top»)">
		«FOR row : chart.rows»
			«FOR piece : row.behind»
				«Shapes.of(piece, row.top, row.height)»
			«ENDFOR»
		«ENDFOR»
		«IF dated»«ruler(chart.dates.get, chart.top, chart.bottom)»«ELSE»«axis(chart.axis.marks, chart.axis.unit.word, chart.top, chart.bottom)»«ENDIF»
		«FOR row : chart.rows»
			«row(row, chart.barHeight, pickable)»
		«ENDFOR»
		«FOR row : chart.rows.filter[style == "resource"].take(1)»
			<line class="axis" x1="«8 - chart.margin»" x2="100%" y1="«row.top»" y2="«row.top»"/>
		«ENDFOR»
		«FOR line : chart.lines»
			<line class="«line.name»" x1="«line.x»" x2="«line.x»" y1="«chart.top - if (dated) 0 else 12»" y2="«chart.bottom + if (dated) 12 else 0»"/>
			<text class="«line.name»" x="«line.x»" dx="-4" y="«if (dated) chart.bottom + 12 else chart.top - 5»">«line.name»</text>
		«ENDFOR»
		</g>
	'''

	def private static CharSequence row(Gantt.Row row, int barHeight, boolean pickable) '''
		<line class="grid" x2="100%" y1="«row.top»" y2="«row.top»"/>
		<text class="«("name " + row.style).strip»" x="-8" y="«row.top + row.height / 2 + 4»"><title>«row.name.escaped»</title>«row.label.escaped»</text>
		«FOR bar : row.bars»
			«IF bar.pieces.empty»
				<rect class="bar«IF bar.critical» critical«ENDIF»" x="«bar.x»" y="«bar.y»" width="«bar.width»" height="«barHeight»" fill="«bar.colour»"><title>«bar.tooltip.escaped»</title></rect>
			«ELSE»
				<g class="step"«IF pickable» data-lot="«bar.step.lot»" data-step="«bar.step.step»"«ENDIF» fill="«bar.colour»"><title>«bar.tooltip.escaped»</title>«FOR piece : bar.pieces»«Shapes.of(piece, bar.y, barHeight)»«ENDFOR»</g>
			«ENDIF»
			«FOR label : bar.labels»
				<text class="«("label " + label.style).strip»" x="«label.x»" dx="3" y="«bar.y + barHeight / 2 + 4»">«label.text.escaped»</text>
			«ENDFOR»
		«ENDFOR»
		«FOR piece : row.inFront»
			«Shapes.of(piece, row.top, row.height)»
		«ENDFOR»
	'''

	def private static CharSequence ruler(DateRuler dates, int top, int bottom) '''
		«FOR mark : dates.times»
			<line class="grid" x1="«mark.x»" x2="«mark.x»" y1="«top - 3»" y2="«bottom»"/>
			<text class="mark time" x="«mark.x»" y="«top - 6»">«mark.label»</text>
		«ENDFOR»
		«FOR x : dates.borders»
			<line class="border" x1="«x»" x2="«x»" y1="«top - 30»" y2="«top - 18»"/>
			<line class="border" x1="«x»" x2="«x»" y1="«top - 3»" y2="«bottom»"/>
		«ENDFOR»
		«FOR mark : dates.periods»
			<text class="mark period«IF dates.fromLeft» from-left«ENDIF»"«IF dates.fromLeft» dx="3"«ENDIF» x="«mark.x»" y="«top - 20»">«mark.label»</text>
		«ENDFOR»
		<line class="axis" x2="100%" y1="«bottom»" y2="«bottom»"/>
	'''

	def package static CharSequence axis(List<Axis.Mark> marks, String caption, int top, int bottom) '''
		«FOR mark : marks»
			<line class="grid" x1="«mark.x»" x2="«mark.x»" y1="«top»" y2="«bottom + 4»"/>
			<text class="mark" x="«mark.x»" y="«bottom + 16»">«mark.label»</text>
		«ENDFOR»
		<line class="axis" x2="100%" y1="«bottom»" y2="«bottom»"/>
		<text class="mark" x="50%" y="«bottom + 31»">«caption»</text>
	'''
}
