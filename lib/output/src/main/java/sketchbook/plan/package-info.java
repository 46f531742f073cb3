/**
 * Decides an export before it is drawn: the {@link sketchbook.plan.Plan} of its options, the {@link
 * sketchbook.plan.Timeline} of its frames, and its {@link sketchbook.plan.FileNames}. The size of
 * its page is a {@link sketchbook.picture.PageLayout}.
 */
@sketchbook.Internal
package sketchbook.plan;
