package org.jobshop.dsl.generator.html

import java.util.Collection
import org.jobshop.dsl.generator.chart.Gantt
import org.jobshop.dsl.generator.chart.Symbol

/** Draws the symbols of a Gantt chart. Work and setup take the colour of the group around them. */
package class Shapes {
	static val int KEY_HEIGHT = 12

	/** Once in every document that draws symbols. */
	def static CharSequence definitions(boolean teardowns) '''
		<defs>
		<pattern id="hatch" width="4" height="4" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><rect width="1.4" height="4" fill="#1f2933" opacity=".5"/></pattern>
		<pattern id="checks" width="4" height="4" patternUnits="userSpaceOnUse"><rect width="4" height="4" fill="#323f4b"/><path d="M0 0h2v2H0zM2 2h2v2H2z" fill="#9aa5b1"/></pattern>
		<pattern id="stripes" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(-45)"><rect width="7" height="7" fill="#fde3e0"/><rect width="2.5" height="7" fill="#e5796f"/></pattern>
		«IF teardowns»
			<pattern id="dots" width="4" height="4" patternUnits="userSpaceOnUse"><rect width="4" height="4" fill="#fff"/><circle cx="2" cy="2" r="1" fill="#52606d"/></pattern>
		«ENDIF»
		<path id="pin" d="M-5 -3h10L0 6z" fill="#1f2933" stroke="#fff" stroke-width=".6"/>
		<path id="due" d="M0 -5L4.5 0L0 5L-4.5 0z" fill="#fff" stroke="#1f2933" stroke-width="1.4"/>
		</defs>
	'''

	def static CharSequence of(Gantt.Piece piece, int y, int height) {
		val int middle = y + height / 2
		switch piece.symbol {
			case WORK: rect("bar", piece, y, height)
			case SETUP: rect("bar", piece, y, height) + rect("setup", piece, y, height)
			case CHANGEOVER: rect("changeover", piece, y, height)
			case TEARDOWN: rect("teardown", piece, y, height)
			case BLOCKED: rect("blocked", piece, y + 1, height - 2)
			case PAUSE: rect("pause", piece, middle - 1, 3)
			case STARVED: rect("starved", piece, y + height / 4, height / 2)
			case DONE: '''<rect class="done" x="«piece.x»" y="«y + 1»" width="«piece.width»" height="«height - 2»" rx="5"/>'''
			case RUNNING: rect("running outline", piece, y, height)
			case WAIT: rect("wait", piece, middle - 2, 4)
			case LINK: '''<path class="link" d="M«piece.x» «y + height»h8v-6h13m-4 -3l4 3l-4 3"/>'''
			case PIN: '''<use href="#pin" x="«piece.x»" y="«y»"/>'''
			case CLOSED: rect("closed", piece, y, height)
			case DOWN: rect("down", piece, y, height)
			case DUE: '''<use href="#due" x="«piece.x»" y="«middle»"/>'''
			case LATE: rect("overdue", piece, y + height - 3, 3)
			case CRITICAL: rect("critical outline", piece, y, height)
		}
	}

	def private static String rect(String style, Gantt.Piece piece, int y, int height) '''<rect class="«style»" x="«piece.x»" y="«y»" width="«piece.width»" height="«height»"/>'''

	/** A symbol as a legend shows it, 22 pixels wide. */
	def static CharSequence sample(Symbol symbol) {
		val boolean point = symbol == Symbol.PIN || symbol == Symbol.DUE
		'''<g fill="#8ec3ea">«of(new Gantt.Piece(symbol, if (point) "11" else "0", "22"), if (symbol == Symbol.PIN) 4 else 0, KEY_HEIGHT)»</g>'''
	}

	def static CharSequence legend(Collection<Symbol> symbols) '''
		«IF !symbols.empty»
			<ul class="legend">
			«FOR symbol : symbols»
				<li><svg class="chart" width="22" height="«KEY_HEIGHT»" aria-hidden="true">«sample(symbol)»</svg>«symbol.words»</li>
			«ENDFOR»
			</ul>
		«ENDIF»
	'''
}
