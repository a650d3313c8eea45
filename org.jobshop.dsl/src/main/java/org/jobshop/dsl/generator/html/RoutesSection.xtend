package org.jobshop.dsl.generator.html

import java.util.List
import org.jobshop.dsl.generator.chart.GraphLayout
import org.jobshop.dsl.generator.chart.Labels
import org.jobshop.dsl.generator.chart.RouteGraph
import org.jobshop.dsl.generator.results.Sentences
import org.jobshop.dsl.generator.results.ShopTraits
import org.jobshop.engine.model.Shop

import static extension org.jobshop.dsl.generator.html.Markup.escaped

/** Each part's precedence graph, and the order between lots. */
package class RoutesSection {
	static val int LETTERS_IN_BOX = 16
	static val int LETTERS_IN_TIME = 12
	static val int MOST_UNFOLDED = 200

	def static Section of(Shop shop, ShopTraits traits) {
		val graphs = RouteGraph.upTo(ReportPage.MOST_DRAWN, shop)
		new Section("routes", "Technological order",
			Fold.of("all-routes", "The steps of each part", body(shop, traits, graphs), !traits.real && graphs.flatMap[steps].size <= MOST_UNFOLDED))
	}

	def private static CharSequence body(Shop shop, ShopTraits traits, List<RouteGraph> graphs) '''
		<p class="note">A code gives the machine, the part and the step. Times are per piece«IF traits.real», unless they say per lot«ENDIF».</p>
		<svg width="0" height="0" class="defs" aria-hidden="true"><marker id="arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="7" markerHeight="7" orient="auto"><path d="M0 0L8 4L0 8z" fill="#52606d"/></marker></svg>
		«FOR graph : graphs»
			<figure class="route">
			<h3>«graph.heading.escaped»</h3>
			«IF graph.chain»«chain(graph)»«ELSE»«branches(graph)»«ENDIF»
			</figure>
		«ENDFOR»
		«IF graphs.size < shop.declaredParts.flatMap[routes].size»
			<p>The routes after the first «graphs.size» are left out, to keep this page under «ReportPage.MOST_DRAWN» steps.</p>
		«ENDIF»
		«IF !shop.lotArcs.empty»
			<h3>Between «traits.lotWord»s</h3>
			<ul>
			«FOR arc : shop.lotArcs.take(ReportPage.MOST_DRAWN)»
				<li>«Sentences.lotOrder(shop, arc).escaped»</li>
			«ENDFOR»
			«IF shop.lotArcs.size > ReportPage.MOST_DRAWN»
				<li>and «shop.lotArcs.size - ReportPage.MOST_DRAWN» more</li>
			«ENDIF»
			</ul>
		«ENDIF»
	'''

	def private static CharSequence chain(RouteGraph graph) '''
		<ol class="chain">
		«FOR step : graph.steps»
			<li><span style="background:«step.colour»"><b>«step.code»</b> «step.name.escaped»<br>«step.machine.escaped», «step.time»«IF !step.notes.empty»<br><small>«step.notes.escaped»</small>«ENDIF»</span></li>
		«ENDFOR»
		</ol>
	'''

	/** The boxes of a picture have no room for notes or a choice of times. */
	def private static CharSequence branches(RouteGraph graph) '''
		«val layout = GraphLayout.of(graph)»
		«IF layout.present»«picture(layout.get)»«ENDIF»
		«IF !layout.present || graph.steps.exists[!notes.empty || time.length > LETTERS_IN_TIME]»«table(graph)»«ENDIF»
	'''

	def private static CharSequence picture(GraphLayout layout) '''
		<svg class="chart graph" width="«layout.width»" viewBox="0 0 «layout.width» «layout.height»" role="img" aria-label="Precedence graph">
		«FOR path : layout.paths»
			<path class="arc" d="«path»" marker-end="url(#arrow)"/>
		«ENDFOR»
		«FOR box : layout.boxes»
			«val step = box.step»
			<g transform="translate(«box.x» «box.y»)"><title>«step.code» «step.name.escaped» on «step.machine.escaped», «step.time»«IF !step.notes.empty», «step.notes.escaped»«ENDIF»</title>
			<rect width="«GraphLayout.BOX_WIDTH»" height="«GraphLayout.BOX_HEIGHT»" rx="5" fill="«step.colour»"/>
			<text x="«GraphLayout.BOX_WIDTH / 2»" y="17"><tspan font-weight="bold">«step.code»</tspan> «fitted(step.name, step.code)»</text>
			<text x="«GraphLayout.BOX_WIDTH / 2»" y="32">«IF step.time.length > LETTERS_IN_TIME»«fitted(step.machine, "")»«ELSE»«fitted(step.machine, step.time)», «step.time»«ENDIF»</text></g>
		«ENDFOR»
		</svg>
	'''

	def private static String fitted(String name, String beside) {
		Labels.shortened(name, Math.max(2, LETTERS_IN_BOX - 1 - beside.length)).escaped
	}

	def private static CharSequence table(RouteGraph graph) '''
		<div class="table"><div class="scroll"><table>
		<thead><tr><th>Step</th><th>Machine</th><th class="n">Time</th><th>Comes after</th></tr></thead>
		«FOR step : graph.steps»
			<tr><td>«step.code» «step.name.escaped»</td><td>«step.machine.escaped»«IF !step.notes.empty»; «step.notes.escaped»«ENDIF»</td><td class="n">«step.time»</td><td>«step.after»</td></tr>
		«ENDFOR»
		</table></div></div>
	'''
}
