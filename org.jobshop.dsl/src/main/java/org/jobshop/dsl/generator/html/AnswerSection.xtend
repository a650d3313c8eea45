package org.jobshop.dsl.generator.html

import java.util.List
import org.jobshop.dsl.generator.results.Alerts
import org.jobshop.dsl.generator.results.ChangeWords
import org.jobshop.dsl.generator.results.KeyFigure
import org.jobshop.dsl.generator.results.NextUp
import org.jobshop.dsl.generator.results.Plan
import org.jobshop.dsl.generator.results.Sentences

import static extension org.jobshop.dsl.generator.html.Markup.escaped

/** What the page opens with, and the spec's warnings. */
package class AnswerSection {
	static val int MOST_WARNINGS = 100
	static val int UNFOLDED_WARNINGS = 5

	def static CharSequence of(Plan plan) '''
		<section id="answer">
		«IF plan.mixComesFirst»«mix(plan)»«ELSE»«schedule(plan)»«ENDIF»
		«IF plan.mixes.asked && !plan.mixComesFirst»
			<p>That is for the orders in the spec. The <a href="#mix">product mix</a> chooses what else to make:</p>
			«items(plan.aboutMix)»
		«ENDIF»
		</section>
		«IF !plan.warnings.empty»
			«warnings(plan.warnings)»
		«ENDIF»
	'''

	def private static CharSequence mix(Plan plan) '''
		«val sentences = plan.aboutMix»
		<p class="lead">«sentences.head.escaped»</p>
		«IF plan.mixes.chosen.present»«figures(KeyFigure.quantities(plan.mixes.chosen.get))»«ENDIF»
		«items(sentences.tail)»
	'''

	def static CharSequence schedule(Plan plan) '''
		«val details = plan.details»
		«val lateness = plan.headline.lateness»
		«val running = NextUp.sentence(details)»
		«val alerts = new Alerts(details)»
		«IF alerts.leftOut.present»
			<p class="alert"><b>«alerts.leftOut.get.escaped»</b> <a class="screen" href="#left-out">Left out</a></p>
		«ENDIF»
		«FOR missed : alerts.missed»
			<p class="alert"><b>«missed.news.escaped»</b> «missed.reason.escaped» <a class="screen" href="#late">Late</a></p>
		«ENDFOR»
		<p class="lead">«Sentences.done(details.schedule).escaped»</p>
		«IF lateness.present»
			<p class="lead «IF details.lateOrders.empty»on-time«ELSE»late«ENDIF»">«lateness.get.escaped»«IF !details.lateOrders.empty» <a class="screen" href="#late">Why?</a>«ENDIF»</p>
		«ENDIF»
		«figures(KeyFigure.allOf(details))»
		<ul>
		«IF plan.changes.present»
			<li>«new ChangeWords(plan.changes.get).summary.escaped» <a class="screen" href="#changes">Changes</a></li>
		«ENDIF»
		«IF running.present»
			<li>«running.get.escaped» <a class="screen" href="#next">Now and next</a></li>
		«ENDIF»
		«IF RiskSection.isFor(plan)»
			«RiskSection.answer(plan.orderRisks.get)»
		«ENDIF»
		«FOR sentence : plan.aboutNow.stream.toList + plan.headline.remarks»
			<li>«sentence.escaped»</li>
		«ENDFOR»
		«IF plan.basis.draft.present»
			<li>This plan goes on from a longer search. That is kept in «plan.basis.draft.get.name.escaped» until you publish.</li>
		«ENDIF»
		«IF plan.limits.present»
			«LimitsSection.answer(plan.againstLimits.get)»
		«ENDIF»
		«IF !plan.complete»
			<li id="to-come">The control limits«IF details.traits.listsLots» and the risk of each date«ENDIF» are not worked out yet.</li>
		«ENDIF»
		</ul>
	'''

	def private static CharSequence figures(List<KeyFigure> figures) '''
		«FOR figure : figures BEFORE '<dl class="figures">' AFTER '</dl>'»
			<div><dt>«figure.name.escaped»</dt><dd><b>«figure.value.escaped»</b> «figure.note.escaped»</dd></div>
		«ENDFOR»
	'''

	def private static CharSequence items(Iterable<String> sentences) '''
		«FOR sentence : sentences BEFORE "<ul>" AFTER "</ul>"»
			<li>«sentence.escaped»</li>
		«ENDFOR»
	'''

	def private static CharSequence warnings(List<String> warnings) '''
		<div class="caution">
		<p>Worth a look in the spec:</p>
		«items(warnings.take(UNFOLDED_WARNINGS))»
		«IF warnings.size > UNFOLDED_WARNINGS»
			«Fold.of("warnings", '''and «warnings.size - UNFOLDED_WARNINGS» more''', '''
				«items(warnings.take(MOST_WARNINGS).drop(UNFOLDED_WARNINGS))»
				«IF warnings.size > MOST_WARNINGS»
					<p>The editor and <code>jobshop check</code> list the other «warnings.size - MOST_WARNINGS».</p>
				«ENDIF»
			''', false)»
		«ENDIF»
		</div>
	'''
}
