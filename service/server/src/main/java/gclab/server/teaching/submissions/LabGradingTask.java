package gclab.server.teaching.submissions;

import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import gclab.server.platform.queue.TaskQueues;
import java.util.UUID;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class LabGradingTask {
    @Bean
    TaskQueues.LabTask gradeLab(GradingQueue queue) {
        return new TaskQueues.LabTask(Tasks.oneTime(GradingQueue.GRADE_LAB)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(GradingQueue.RETRY_AFTER))
                .execute((instance, context) -> queue.grade(UUID.fromString(instance.getId()))));
    }
}
