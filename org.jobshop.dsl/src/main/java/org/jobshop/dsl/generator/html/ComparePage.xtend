package org.jobshop.dsl.generator.html

import org.jobshop.dsl.generator.questions.Comparison

import static extension org.jobshop.dsl.generator.html.Markup.escaped

/** What a what-if changes, on a page that loads nothing. */
class ComparePage {
	/** How every such page starts. */
	public static val String OPENING = '<!DOCTYPE html>\n<html lang="en" data-generator="Job Shop compare">'

	def static String html(Comparison comparison) {
		val sentences = comparison.sentences
		Markup.finished('''
			«OPENING»
			<head>
			<meta charset="utf-8">
			<meta name="viewport" content="width=device-width, initial-scale=1">
			<title>«comparison.title.escaped»</title>
			<style>
			«Styles.PAGE»
			</style>
			<script>
			«Scripts.HEAD»
			</script>
			</head>
			<body«Scripts.year(comparison.changes.details.times.clock)»>
			<h1>«comparison.title.escaped»</h1>
			<section id="answer">
			<p class="lead «IF comparison.worse»late«ELSE»on-time«ENDIF»">«sentences.head.escaped»</p>
			«FOR sentence : sentences.tail»
				<p>«sentence.escaped»</p>
			«ENDFOR»
			</section>
			«TableView.of(comparison.table)»
			«ChangesSection.ofWhatIf(comparison.changes, comparison.traits).html»
			<script>
			«Scripts.TABLES»
			</script>
			</body>
			</html>
		''')
	}
}
