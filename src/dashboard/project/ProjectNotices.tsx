import { useSyncExternalStore, type ReactElement } from 'react';
import { Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { t } from '../../messages/catalogue.ts';
import { describeProblem } from '../../messages/problems.ts';
import { useDashboard } from '../store.ts';
import { Button } from '../ui/Button.tsx';
import { startKeeping } from './keeping.ts';
import './project.css';
import { hasWork, useWork, watchWork } from './work.ts';

function ReplaceQuestion(): ReactElement | null {
  const answer = useWork((state) => state.answerReplace);
  const title = useDashboard((state) => state.title);
  const finished = useDashboard((state) => state.run.status === 'finished');
  if (!answer) return null;
  return (
    <ModalOverlay className="backdrop" isOpen onOpenChange={() => answer('cancel')}>
      <Modal className="popover project-question">
        <Dialog role="alertdialog">
          <Heading slot="title">{t('project.replace.title')}</Heading>
          <p>{t('project.replace.text', { title })}</p>
          <div>
            {finished && (
              <Button variant="primary" onClick={() => answer('save')}>
                {t('project.replace.save')}
              </Button>
            )}
            <Button onClick={() => answer('discard')}>{t('project.replace.discard')}</Button>
            <Button variant="quiet" autoFocus onClick={() => answer('cancel')}>
              {t('project.replace.cancel')}
            </Button>
          </div>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}

function Offer(): ReactElement | null {
  const open = useWork(({ storage, offerAnswered }) => storage !== 'keeping' && !offerAnswered);
  const worked = useSyncExternalStore(watchWork, hasWork);
  if (!open || !worked) return null;
  return (
    <div className="project-strip notice">
      <p>{t('project.offer.text')}</p>
      <Button onClick={() => void startKeeping()}>{t('project.menu.keep')}</Button>
      <Button variant="quiet" onClick={() => useWork.setState({ offerAnswered: true })}>
        {t('project.offer.decline')}
      </Button>
    </div>
  );
}

/** Strips along the foot of every page: what is under way, how it ended, and the offer to keep the work. */
export function ProjectNotices(): ReactElement {
  const activity = useWork((state) => state.activity);
  const notices = useWork((state) => state.notices);
  const severity = notices[0]?.severity;
  return (
    <section aria-label={t('project.menu.button')} data-testid="project-notices">
      <div aria-live="polite">
        {activity && (
          <div className="project-strip notice">
            <p>{activity.text}</p>
            <progress aria-label={activity.text} />
            <Button variant="quiet" onClick={activity.cancel}>
              {t('project.status.cancel')}
            </Button>
          </div>
        )}
        {severity && (
          <div className={`project-strip notice ${severity}`}>
            <p role={severity === 'error' ? 'alert' : undefined}>{notices.map(describeProblem).join(' ')}</p>
            <Button variant="quiet" onClick={() => useWork.setState({ notices: [] })}>
              {t('project.status.dismiss')}
            </Button>
          </div>
        )}
        <Offer />
      </div>
      <ReplaceQuestion />
    </section>
  );
}
