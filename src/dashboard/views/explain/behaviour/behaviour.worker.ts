import { expose } from 'comlink';
import { readBehaviour } from '../../../../intake/records/readBehaviour.ts';

expose(readBehaviour);
